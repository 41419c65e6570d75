import { editorFor } from './editing/editor-for.ts';
import type { Direction, Step } from './editing/editor.ts';
import { isButton, isInput, isReadOnly, isRichText, isTextarea } from './editing/field-kinds.ts';
import type { NumberEntry } from './editing/number-entry.ts';
import { commitPendingChange } from '../focus/pending-change.ts';
import type { Key } from './keys.ts';
import { submitImplicitly } from './submit-form.ts';

export interface KeyContext {
  /** The element that receives the key. */
  target: Element;
  /** The element that the command was called on. */
  subject: Element;
  force: boolean;
  numberEntry: NumberEntry;
}

/** An edit that still needs its `input` event, with the text for that event's `data`. */
export interface Edit {
  text?: string;
}

export type DefaultAction = (context: KeyContext, key: Key) => Edit | void;

const STEPPING_TYPES = new Set(['number', 'range', 'date', 'month', 'week', 'time', 'datetime-local']);

function isLocked({ target, force }: KeyContext): boolean {
  return isReadOnly(target) && !force;
}

const insertText: DefaultAction = (context, key) => {
  const { target, numberEntry } = context;
  if (!key.text || isLocked(context)) return;
  const text = isInput(target) && target.type === 'number' ? numberEntry.add(target, key.text) : key.text;
  if (text && editorFor(target)?.insert(text)) return { text };
};

function deleteText(direction: Direction): DefaultAction {
  return (context) => (!isLocked(context) && editorFor(context.target)?.delete(direction) ? {} : undefined);
}

function moveCaret(direction: Direction, step: Step): DefaultAction {
  return ({ target }) => editorFor(target)?.moveCaret(direction, step);
}

function stepValue(input: HTMLInputElement, steps: number): void {
  if (input.step === 'any') input.valueAsNumber = (input.valueAsNumber || 0) + steps;
  else input.stepUp(steps);
  const { Event } = input.ownerDocument.defaultView ?? window;
  input.dispatchEvent(new Event('input'));
  input.dispatchEvent(new Event('change'));
}

function stepOrChangeLine(direction: Direction): DefaultAction {
  return ({ target }) => {
    if (isInput(target) && STEPPING_TYPES.has(target.type))
      stepValue(target, direction === 'backward' ? 1 : -1);
    else editorFor(target)?.moveCaret(direction, 'line');
  };
}

/** Like Cypress's, this click does not bubble. Specs that follow Enter with a real click depend on that. */
export function clickByKey(target: Element): void {
  const { PointerEvent } = target.ownerDocument.defaultView ?? window;
  target.dispatchEvent(new PointerEvent('click', { composed: true }));
}

const enter: DefaultAction = (context, key) => {
  const { target, subject } = context;
  const edit = isInput(target) ? undefined : insertText(context, { ...key, text: '\n' });
  if (!isTextarea(subject) && !isRichText(subject)) {
    if (isButton(target)) clickByKey(target);
    commitPendingChange();
    submitImplicitly(subject);
  }
  // Under Control, Alt or Meta, Cypress breaks the line without an `input` event.
  return key.text ? edit : undefined;
};

const DEFAULT_ACTIONS = new Map<string, DefaultAction>([
  ['Enter', enter],
  ['Backspace', deleteText('backward')],
  ['Delete', deleteText('forward')],
  ['ArrowLeft', moveCaret('backward', 'character')],
  ['ArrowRight', moveCaret('forward', 'character')],
  ['ArrowUp', stepOrChangeLine('backward')],
  ['ArrowDown', stepOrChangeLine('forward')],
  ['Home', moveCaret('backward', 'lineboundary')],
  ['End', moveCaret('forward', 'lineboundary')],
]);

/** What the key does when none of its events is cancelled. */
export function defaultActionOf({ key }: Key): DefaultAction {
  return DEFAULT_ACTIONS.get(key) ?? insertText;
}
