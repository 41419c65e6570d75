import { describeElement } from '../../dom/describe.ts';
import { wrap } from '../../dom/jquery.ts';
import { isFocusable } from '../../dom/traits.ts';
import { firstOf, isWindow } from '../../dom/types.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import type { ActionOptions } from '../../input/actionability/when-actionable.ts';
import { blurElement, focusedElement, focusElement, type FocusTarget } from '../../input/focus/focus.ts';
import { ensureSingle, finishAction, startActionLog } from '../pointer/action.ts';

/** The window and the body are not focusable, yet both commands accept them. */
function isPage(target: FocusTarget): boolean {
  return isWindow(target) || target.localName === 'body';
}

export function focus(driver: Driver, subject: JQuery | Window, options: ActionOptions): Promise<unknown> {
  const elements = wrap(subject);
  startActionLog(driver, elements, options);
  const target = firstOf(subject) as FocusTarget;
  if (!isPage(target) && !elements.toArray().some(isFocusable)) {
    throw usageError(
      '`cy.focus()` can only be called on a valid focusable element. ' +
        `Your subject is a: \`${describeElement(subject)}\`\n\n` +
        'Focusable are enabled form controls, links, and elements with `tabindex` or `contenteditable`.',
    );
  }
  ensureSingle(elements, 'focus');
  focusElement(target);
  return finishAction(driver, elements, options);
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

export function blur(driver: Driver, subject: JQuery | Window, options: ActionOptions): Promise<unknown> {
  const elements = wrap(subject);
  startActionLog(driver, elements, options);
  ensureSingle(elements, 'blur');
  const target = firstOf(subject) as FocusTarget;
  if (!options.force && !isPage(target)) ensureFocused(target as Element);
  blurElement(target);
  return finishAction(driver, elements, options);
}
