import type { ElementQuery } from '../../protocol/element-query.ts';
import type { Step, TypeAction } from '../../protocol/recording.ts';
import type { Watch } from './listen.ts';
import type { IsEcho } from './watch-echoes.ts';
import { isShown } from './watch-clicks.ts';

const NOT_TYPED = /^(checkbox|radio|file|button|submit|reset|image|hidden)$/;
/** Keys edit these in parts, in an order that depends on the locale. */
const SET_AS_A_WHOLE = /^(range|color|date|time|month|week|datetime-local)$/;

/** Edits of one field with no other step between them. */
interface Run {
  field: HTMLElement;
  target: ElementQuery;
  /** The value before the first edit, and before the latest. Unknown if a script has set it. */
  before: string | undefined;
  previous?: string;
  /** The keys so far, while each has added to the end. A mask may have made another value of them. */
  keys: string | undefined;
  isAtOnce: boolean;
  step?: Step;
}

export function isTextField(element: HTMLElement): boolean {
  if (element.localName === 'input') return !NOT_TYPED.test((element as HTMLInputElement).type);
  return element.localName === 'textarea' || element.isContentEditable;
}

function valueOf(field: HTMLElement): string {
  return field.isContentEditable
    ? field.innerText.replace(/\n$/, '').replaceAll('\u00a0', ' ')
    : (field as HTMLInputElement).value;
}

/** The one character that an edit has added at the end, if that is what it did. */
function appendedKey({ inputType, data }: InputEvent, { field, previous }: Run): string | undefined {
  const key = inputType === 'insertText' && [...(data ?? '')].length === 1 ? data! : undefined;
  return key && valueOf(field) === previous + key ? key : undefined;
}

/** By their words if those are unique, else by value or place. */
function choicesOf(select: HTMLSelectElement, isSecret: boolean): (string | number)[] {
  const options = [...select.options];
  const chosen = [...select.selectedOptions];
  const textOf = (option: HTMLOptionElement): string => option.textContent.replaceAll('\n', '').trim();
  const isClear = (text: string): boolean =>
    options.filter((each) => textOf(each) === text || each.value === text).length === 1;
  const spellings = isSecret ? [] : [chosen.map(textOf), chosen.map(({ value }) => value)];
  return spellings.find((choices) => choices.every(isClear)) ?? chosen.map(({ index }) => index);
}

/** Records what fields are given. Returns the query of the field that is being typed into, which is costly to make anew. */
export function watchFields(
  { on, timeline, content }: Watch,
  isEcho: IsEcho,
): (field: HTMLElement) => ElementQuery {
  let run: Run | undefined;
  let isShiftDown = false;

  function runOf(field: HTMLElement, before: string | undefined): Run {
    if (run?.field === field && (!run.step || timeline.isLast(run.step))) return run;
    const keys = before === undefined ? undefined : '';
    return (run = { field, target: timeline.queryFor(field), before, keys, isAtOnce: false });
  }

  function toAction({ field, target, before, keys, isAtOnce }: Run): TypeAction {
    const value = valueOf(field);
    const isSecret = content.isSecretField(field);
    if (isSecret) content.noteTyped(field, value);
    // A secret is always kept whole, or it would not be recognised in a request.
    const isAppended = before !== undefined && !isSecret && (keys !== undefined || value.startsWith(before));
    const replaces = before !== '' && !isAppended;
    const text = isAppended ? (keys ?? value.slice(before.length)) : value;
    const needsFill =
      SET_AS_A_WHOLE.test((field as HTMLInputElement).type) || (isAtOnce && value.includes('\n'));
    return {
      type: 'type',
      target,
      text,
      replaces,
      filled: isAtOnce || needsFill || isSecret ? value : undefined,
      needsFill,
      isSecret,
    };
  }

  on('keydown', ({ shiftKey }) => (isShiftDown = shiftKey));
  on('beforeinput', (_event, field) => {
    if (!isTextField(field)) return;
    if (run && !run.step) run = undefined;
    runOf(field, valueOf(field)).previous = valueOf(field);
  });
  on('input', (event, field) => {
    if (!isTextField(field) || (!event.isTrusted && (isEcho(event) || !isShown(field)))) return;
    const { inputType = '' } = event as InputEvent;
    const current = runOf(field, undefined);
    const isNewLine = /^insert(LineBreak|Paragraph)$/.test(inputType);
    const key = isNewLine && !isShiftDown ? '\n' : appendedKey(event as InputEvent, current);
    current.keys = key && current.keys !== undefined ? current.keys + key : undefined;
    current.isAtOnce ||= !key && inputType !== 'deleteContentBackward';
    const action = toAction(current);
    current.step = current.step ? timeline.revise(current.step, action) : timeline.add(action, true);
  });
  on('change', (event, field) => {
    if (!event.isTrusted && (isEcho(event) || !isShown(field))) return;
    if (field.localName === 'select') {
      const choices = choicesOf(field as HTMLSelectElement, content.isSecretField(field));
      timeline.add({ type: 'select', target: timeline.queryFor(field), choices }, true);
    } else if (field.matches('input[type=file]')) {
      const files = [...((field as HTMLInputElement).files ?? [])].map(({ name, type }) => ({
        name,
        mimeType: type,
      }));
      if (files.length > 0) timeline.add({ type: 'files', target: timeline.queryFor(field), files }, true);
    }
  });
  return (field) =>
    run?.field === field && timeline.isLast(run.step) ? run.target : timeline.queryFor(field);
}
