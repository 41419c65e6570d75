import { describeElement } from '../../dom/describe.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import type { ActionOptions } from '../../input/actionability/when-actionable.ts';
import { submitForm } from '../../input/keyboard/submit-form.ts';
import { finishAction, letPageRespond, startActionLog } from '../pointer/action.ts';

export async function submit(driver: Driver, subject: JQuery, options: ActionOptions): Promise<unknown> {
  startActionLog(driver, subject, options);
  if (!subject.is('form')) {
    throw usageError(
      '`cy.submit()` can only be called on a `<form>`. ' +
        `Your subject ${subject.length > 1 ? 'contains' : 'is'} a: \`${describeElement(subject)}\``,
    );
  }
  if (subject.length > 1) {
    throw usageError(
      '`cy.submit()` can only be called on a single `form`. ' +
        `Your subject contained ${subject.length} \`form\` elements.`,
    );
  }
  submitForm(subject[0] as HTMLFormElement);
  await letPageRespond(driver);
  return finishAction(driver, subject, options);
}
