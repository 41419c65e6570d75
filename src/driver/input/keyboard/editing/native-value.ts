import { isInput, type TextControl } from './field-kinds.ts';

// React and input masks put their own `value` property on the element to notice what scripts write.
// A user's typing goes past it, and so do the accessors of the driver's own window.
function prototypeOf(control: TextControl): object {
  return isInput(control) ? HTMLInputElement.prototype : HTMLTextAreaElement.prototype;
}

export function readValue(control: TextControl): string {
  return Reflect.get(prototypeOf(control), 'value', control) as string;
}

export function writeValue(control: TextControl, value: string): void {
  Reflect.set(prototypeOf(control), 'value', value, control);
}
