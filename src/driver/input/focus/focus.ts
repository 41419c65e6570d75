import { isWindow } from '../../dom/types.ts';
import { isRichText } from '../keyboard/editing/field-kinds.ts';
import { commitPendingChange } from './pending-change.ts';

export type FocusTarget = Element | Window;

const SVG_NAMESPACE = 'http://www.w3.org/2000/svg';

/** The active element of a document or shadow root; null when focus merely rests on the body. */
export function activeElementIn(root: DocumentOrShadowRoot): Element | null {
  const active = root.activeElement;
  return active && !isPlainBody(active) ? active : null;
}

/** The focused element, looking into open shadow roots; null when focus merely rests on the body. */
export function focusedElement(root: DocumentOrShadowRoot): Element | null {
  const active = activeElementIn(root);
  return (active?.shadowRoot && focusedElement(active.shadowRoot)) ?? active;
}

/** Focuses the target. Its `focus` and `focusin` events fire even where the browser would fire none. */
export function focusElement(target: FocusTarget, options?: FocusOptions): void {
  if (!isWindow(target) && isPlainBody(target)) return;
  commitPendingChange();
  const previous = isWindow(target) ? null : focusedElement(target.ownerDocument);
  if (firesDuring(target, 'focus', () => nativeMethodsOf(target).focus.call(target, options))) return;

  if (previous && previous !== target) blurElement(previous);
  fireFocusEvents(target, 'focus', 'focusin');
}

/** Blurs the target. Its `blur` and `focusout` events fire even where the browser would fire none. */
export function blurElement(target: FocusTarget): void {
  commitPendingChange();
  if (firesDuring(target, 'blur', () => nativeMethodsOf(target).blur.call(target))) return;
  if (isWindow(target) || target.localName !== 'body') fireFocusEvents(target, 'blur', 'focusout');
}

export function isPlainBody(element: Element): boolean {
  return element.localName === 'body' && !isRichText(element);
}

/** From the driver's window, where neither the app nor a spy has replaced them. */
function nativeMethodsOf(target: FocusTarget): Pick<HTMLOrSVGElement, 'focus' | 'blur'> {
  if (isWindow(target)) return window;
  return target.namespaceURI === SVG_NAMESPACE ? SVGElement.prototype : HTMLElement.prototype;
}

function firesDuring(target: EventTarget, type: string, action: () => void): boolean {
  let fired = false;
  const notice = (): void => {
    fired = true;
  };
  EventTarget.prototype.addEventListener.call(target, type, notice, true);
  action();
  EventTarget.prototype.removeEventListener.call(target, type, notice, true);
  return fired;
}

function fireFocusEvents(target: FocusTarget, type: string, bubblingType: string): void {
  const view = (isWindow(target) ? target.window : target.ownerDocument.defaultView) ?? window;
  target.dispatchEvent(new view.FocusEvent(type, { view }));
  target.dispatchEvent(new view.FocusEvent(bubblingType, { view, bubbles: true }));
}
