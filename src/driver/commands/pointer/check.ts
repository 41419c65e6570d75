import { ensureVisible } from '../../dom/ensure.ts';
import { inspect } from '../../dom/inspect.ts';
import { wrap } from '../../dom/jquery.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import type { ActionOptions } from '../../input/actionability/when-actionable.ts';
import { isObject } from '../../values.ts';
import { finishAction, quoted, startActionLog } from './action.ts';
import { performGesture } from './perform-gesture.ts';

type CheckName = 'check' | 'uncheck';

function readArguments([first = [], second]: unknown[]): { values: unknown[]; options: ActionOptions } {
  if (isObject(first) && !Array.isArray(first)) return { values: [], options: first };
  return { values: [first].flat(), options: second ?? {} };
}

function ensureCheckable(subject: JQuery, element: HTMLElement, name: CheckName): void {
  const kinds = name === 'check' ? [':checkbox', ':radio'] : [':checkbox'];
  if (wrap(element).is(kinds.join())) return;
  throw usageError(
    `\`cy.${name}()\` can only be called on \`${kinds.join('` and `')}\`. ` +
      `Your subject ${subject.length > 1 ? 'contains' : 'is'} a: ${quoted(element)}`,
  );
}

/** `.check()` and `.uncheck()`: clicks each input that has one of the values and is not yet in the wanted state. */
export async function check(
  driver: Driver,
  name: CheckName,
  subject: JQuery,
  args: unknown[],
): Promise<unknown> {
  const { values, options } = readArguments(args);
  const matched: HTMLElement[] = [];

  for (const [index, input] of (subject.toArray() as HTMLInputElement[]).entries()) {
    ensureCheckable(subject, input, name);
    if (values.length > 0 && !values.includes(input.value)) continue;
    const log = startActionLog(driver, wrap(input), options);
    if (values.length > 0 && !input.getAttribute('value')) {
      throw usageError(
        `${quoted(input)} cannot be checked/unchecked because it has no \`value\` attribute ` +
          `and \`cy.${name}()\` was given a value.`,
      );
    }

    if (input.checked === (name === 'check')) {
      if (!options.force) ensureVisible(driver, input, name);
      input.indeterminate = false;
      matched.push(input);
    } else {
      matched.push(await performGesture(driver, 'click', { subject, index, options }));
    }
    log.snapshot('after').end();
  }

  if (matched.length === 0) {
    const present = subject.toArray().map((input) => (input as HTMLInputElement).value);
    throw usageError(
      `Expected to find element with a value among ${inspect(values)} for \`cy.${name}()\`, but never found it. ` +
        `The subject's values are ${inspect(present)}.`,
    );
  }
  return finishAction(driver, wrap(matched), options);
}
