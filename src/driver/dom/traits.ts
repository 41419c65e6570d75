import { firstOf, isWindow } from './types.ts';

const TEXT_INPUT_TYPES = new Set(
  'text password email number date week month time datetime-local search url tel'.split(' '),
);
const FOCUSABLE =
  'a[href], area[href], iframe, [tabindex], [contenteditable], :is(input, select, textarea, button):not([disabled])';

/** Whether text can be typed into the element. */
export function isTextLike(element: HTMLElement): boolean {
  if (element.isContentEditable || element.localName === 'textarea') return true;
  return element.localName === 'input' && TEXT_INPUT_TYPES.has((element as HTMLInputElement).type);
}

export function isFocusable(element: Element): boolean {
  const { documentElement, designMode } = element.ownerDocument;
  return element.matches(FOCUSABLE) || (element === documentElement && designMode === 'on');
}

/** Whether the element is the active one of its document or shadow root, even if the window lacks focus. */
export function isFocused(element: HTMLElement): boolean {
  if ((element.getRootNode() as Document).activeElement !== element) return false;
  return element !== element.ownerDocument.body || element.isContentEditable;
}

function overflowsViewport(view: Window): boolean {
  const { scrollHeight, scrollWidth } = view.document.documentElement;
  return scrollHeight > view.innerHeight || scrollWidth > view.innerWidth;
}

/** Whether a window or element has more content than fits, and lets the user scroll to it. */
export function isScrollable(target: unknown): boolean {
  const first = firstOf(target);
  if (isWindow(first)) return overflowsViewport(first);
  const element = first as Element | undefined;
  const view = element?.ownerDocument?.defaultView;
  if (!element || !view) return false;
  if (element === view.document.documentElement) return overflowsViewport(view);

  const { overflowX, overflowY } = getComputedStyle(element);
  const scrolls = (overflow: string): boolean => overflow === 'auto' || overflow === 'scroll';
  return (
    (element.scrollHeight > element.clientHeight && scrolls(overflowY)) ||
    (element.scrollWidth > element.clientWidth && scrolls(overflowX))
  );
}
