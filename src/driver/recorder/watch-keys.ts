import type { ElementQuery } from '../../protocol/element-query.ts';
import type { Watch } from './listen.ts';
import { modifiersOf } from './watch-clicks.ts';
import { isTextField } from './watch-fields.ts';

const SILENT_KEYS =
  /^(Shift|Control|Alt|AltGraph|Meta|OS|CapsLock|NumLock|Fn|Dead|Process|Unidentified|ContextMenu|F5|F11|F12)$/;
const CLICKED_BY_KEYS = 'button, a[href], summary, input';

/** Whether the browser's answer to the key is recorded anyway, as typing, a click, a choice or a scroll. */
function isCoveredElsewhere({ key, ctrlKey, metaKey, altKey }: KeyboardEvent, target: HTMLElement): boolean {
  if (key === 'Escape') return false;
  if (isTextField(target)) {
    if (/^Arrow(Up|Down)$/.test(key))
      return !target.matches('input:is([type=text], [type=search], :not([type]))');
    return key !== 'Enter' || (target.localName !== 'input' && !ctrlKey && !metaKey);
  }
  if (target.matches('select, input[type=radio]')) return true;
  // The browser's own shortcuts, such as for reloading or going back.
  if ((ctrlKey || metaKey || altKey) && /^([acrltw=+0-]|Arrow(Left|Right))$/.test(key)) return true;
  return (key === 'Enter' || key === ' ') && target.matches(CLICKED_BY_KEYS);
}

/** Records the keys that do more than type. */
export function watchKeys(
  { on, timeline, content, win }: Watch,
  queryFor: (target: HTMLElement) => ElementQuery,
): void {
  let settle: (() => void) | undefined;
  let isTabbingBack = false;
  const settleNow = (): void => {
    const pending = settle;
    settle = undefined;
    pending?.();
  };

  on('keydown', (event, target) => {
    settleNow();
    const { key } = event;
    if (!key || SILENT_KEYS.test(key) || event.isComposing) return;
    isTabbingBack = key === 'Tab' && event.shiftKey;
    const isInField = isTextField(target);
    const isCharacter = [...key].length === 1;
    const modifiers = modifiersOf(event).filter(
      (name) => name !== 'shift' || !isCharacter || event.ctrlKey || event.metaKey,
    );
    // A field that handles its own keys would otherwise spell its secret out, key by key.
    if (isTabbingBack || (isCharacter && isInField && content.isSecretField(target))) return;
    const action = { type: 'key', target: queryFor(target), key, modifiers, isInField } as const;
    if (key === 'Tab' || !isCoveredElsewhere(event, target)) return void timeline.add(action);
    // If the page takes the key for itself, the browser does nothing that could be recorded in its place.
    const { last } = timeline;
    settle = () => event.defaultPrevented && timeline.last?.id === last?.id && timeline.add(action, true);
    win.setTimeout(settleNow);
  });
  on('pagehide', settleNow);
  on('focusin', (_event, target) => {
    if (isTabbingBack) timeline.add({ type: 'focus', target: timeline.queryFor(target) }, true);
    isTabbingBack = false;
  });
}
