import { describeElement } from '../../dom/describe.ts';
import { wrap } from '../../dom/jquery.ts';
import { isFocusable } from '../../dom/traits.ts';
import { firstOf, isWindow } from '../../dom/types.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { blurElement, focusedElement, focusElement, type FocusTarget } from '../../input/focus/focus.ts';
import { ensureSingleElement, startLog, yieldSubject, type CommonOptions } from './subject.ts';

/** The window and the body are not focusable, yet both commands accept them. */
function isPage(target: FocusTarget): boolean {
  return isWindow(target) || target.localName === 'body';
}

export function focus(driver: Driver, subject: JQuery | Window, options: CommonOptions): Promise<unknown> {
  const elements = wrap(subject);
  startLog(driver, elements, options);
  const target = firstOf(subject) as FocusTarget;
  if (!isPage(target) && !elements.toArray().some(isFocusable)) {
    throw usageError(
      '`cy.focus()` can only be called on a valid focusable element. ' +
        `Your subject is a: \`${describeElement(subject)}\`\n\n` +
        'Focusable are enabled form controls, links, and elements with `tabindex` or `contenteditable`.',
    );
  }
  ensureSingleElement(elements, 'focus');
  focusElement(target);
  return yieldSubject(driver, elements, options);
}

function ensureFocused(element: Element): void {
  const focused = focusedElement(element.ownerDocument);
  if (focused === element) return;
  const problem = focused
    ? `on the focused element. Currently the focused element is a: \`${describeElement(focused)}\``
    : 'when there is a currently focused element.';
  throw usageError(
    `\`cy.blur()\` can only be called ${problem}\n\nFocus the element first, or pass \`{ force: true }\`.`,
  );
}

export function blur(
  driver: Driver,
  subject: JQuery | Window,
  options: CommonOptions & { force?: boolean },
): Promise<unknown> {
  const elements = wrap(subject);
  startLog(driver, elements, options);
  ensureSingleElement(elements, 'blur');
  const target = firstOf(subject) as FocusTarget;
  if (!options.force && !isPage(target)) ensureFocused(target as Element);
  blurElement(target);
  return yieldSubject(driver, elements, options);
}
