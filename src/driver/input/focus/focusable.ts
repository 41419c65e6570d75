const FOCUSABLE = [
  'a[href]',
  'area[href]',
  ':is(input, select, textarea, button):not([disabled])',
  'iframe',
  '[tabindex]',
  '[contenteditable]',
].join();

/** Cypress's rule, which goes by markup alone: a hidden input is focusable, a `<summary>` is not. */
export function isFocusable(element: Element): boolean {
  const { designMode, documentElement } = element.ownerDocument;
  return element.matches(FOCUSABLE) || (designMode === 'on' && element === documentElement);
}

/** The element itself or its nearest focusable ancestor, looking out of shadow roots. */
export function focusTargetFor(element: Element): Element | null {
  if (isFocusable(element)) return element;
  const parent = element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
  return parent ? focusTargetFor(parent) : null;
}
