import { describeElement } from '../../dom/describe.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { submitForm } from '../../input/keyboard/submit-form.ts';
import { AFTER_ACTION, startLog, yieldSubject, type CommonOptions } from './subject.ts';

export async function submit(driver: Driver, subject: JQuery, options: CommonOptions): Promise<unknown> {
  const { signal } = driver.test;
  startLog(driver, subject, options).snapshot('before', { next: 'after' });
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
  await driver.activity.settle(AFTER_ACTION);
  signal.throwIfAborted();
  return yieldSubject(driver, subject, options);
}
