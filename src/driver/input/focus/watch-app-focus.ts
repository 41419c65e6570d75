import { isFocusable } from '../../dom/traits.ts';
import { selectWholeValue } from '../keyboard/editing/control-selection.ts';
import { focusedElement } from './focus.ts';
import { commitPendingChange } from './pending-change.ts';

/** Makes the app's own `focus()`, `blur()` and `select()` calls act on simulated typing as on real typing. */
export function watchAppFocus(appWindow: Window): void {
  const { HTMLElement, SVGElement, HTMLInputElement, document } = appWindow.window;
  for (const prototype of [HTMLElement.prototype, SVGElement.prototype]) {
    runBefore(prototype, 'focus', (element) => {
      if (!hasFocus(element) && isFocusable(element) && isRendered(element)) commitPendingChange();
    });
    runBefore(prototype, 'blur', (element) => {
      if (hasFocus(element)) commitPendingChange();
    });
  }
  runBefore(HTMLInputElement.prototype, 'select', (input) => {
    if (input.selectionStart === null) selectWholeValue(input);
  });
  // The app sits in a frame, yet must act like the page that the user is looking at.
  document.hasFocus = () => true;
}

function hasFocus(element: Element): boolean {
  return focusedElement(element.ownerDocument) === element;
}

function isRendered(element: Element): boolean {
  return element.checkVisibility({ visibilityProperty: true });
}

function runBefore<Name extends string, Target extends Record<Name, (...args: never[]) => void>>(
  prototype: Target,
  name: Name,
  observe: (target: Target) => void,
): void {
  const original = prototype[name];
  Reflect.set(prototype, name, function (this: Target, ...args: never[]): void {
    observe(this);
    original.apply(this, args);
  });
}
