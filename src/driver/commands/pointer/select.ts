import { ensureNotDisabled } from '../../dom/ensure.ts';
import { wrap } from '../../dom/jquery.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { currentElement } from '../../input/actionability/current-element.ts';
import type { ActionOptions } from '../../input/actionability/when-actionable.ts';
import { focusedElement } from '../../input/focus/focus.ts';
import { viewOf } from '../../input/pointer/view.ts';
import { retry } from '../../queue/retry.ts';
import { finishAction, quoted, startActionLog } from './action.ts';
import { findOptions, readChoices, type Choice } from './find-options.ts';
import { performGesture } from './perform-gesture.ts';

function ensureSelect(subject: JQuery, choices: Choice[]): void {
  if (!subject.is('select')) {
    throw usageError(
      `\`cy.select()\` can only be called on a \`<select>\`. Your subject is a: ${quoted(subject)}`,
    );
  }
  if (subject.length > 1) {
    throw usageError(
      `\`cy.select()\` can only be called on a single \`<select>\`. Your subject contained ${subject.length} elements.`,
    );
  }
  if (choices.length > 1 && !subject.prop('multiple')) {
    throw usageError(
      '`cy.select()` was called with an array of arguments but does not have a `multiple` attribute set.',
    );
  }
}

/** Selects exactly these options, and announces it if that is a change. */
function commitSelection(select: HTMLSelectElement, chosen: HTMLOptionElement[]): void {
  const all = [...select.options];
  // The click may have re-rendered the list.
  const current = chosen.map((option) =>
    all.includes(option) ? option : all.find(({ value }) => value === option.value),
  );
  if (all.every((option) => option.selected === current.includes(option))) return;

  select.selectedIndex = -1;
  for (const option of current) if (option) option.selected = true;
  const { Event } = viewOf(select);
  for (const type of ['input', 'change']) select.dispatchEvent(new Event(type, { bubbles: true }));
}

export async function select(
  driver: Driver,
  subject: JQuery,
  wanted: unknown,
  options: ActionOptions,
): Promise<unknown> {
  const choices = readChoices(wanted);
  const log = startActionLog(driver, subject, options);
  ensureSelect(subject, choices);

  const chosen = await retry(
    driver,
    () => {
      const element = currentElement(driver, subject) as HTMLSelectElement;
      if (!options.force) ensureNotDisabled(element, 'select');
      return findOptions(element, choices);
    },
    options,
  );

  // One click opens the list, and one more stands for each option.
  const element = await performGesture(driver, 'click', { subject, options });
  if (!options.force && !focusedElement(element.ownerDocument)) {
    throw usageError(
      `\`cy.select()\` failed because this element is \`disabled\`, or refused focus:\n\n${quoted(element)}\n\n` +
        'Look for a disabled `<fieldset>` or a cancelled `mousedown`, or pass `{ force: true }`.',
    );
  }
  let latest = element;
  for (let picks = 0; picks < chosen.length; picks++) {
    latest = await performGesture(driver, 'click', {
      subject,
      options: { force: true, timeout: options.timeout },
    });
  }

  commitSelection(latest as HTMLSelectElement, chosen);
  log.snapshot('after');
  return finishAction(driver, wrap(latest), options);
}
