import { describeElement } from '../../dom/describe.ts';
import { selectorOf, wrap } from '../../dom/jquery.ts';
import { isAttached, isElement, isJquery } from '../../dom/types.ts';
import type { Driver } from '../../driver.ts';
import { CommandError } from '../../errors/command-error.ts';

export function runningCommandName(driver: Driver): string {
  return String(driver.queue.current?.get('name'));
}

/** Queries the running command's subject again, so that a re-rendered element is replaced by its successor. */
export function currentElement(driver: Driver, subject: JQuery, index = 0): HTMLElement {
  const replayed = driver.queue.subject();
  // Called through `cy.now`, an action has no chain of its own to replay.
  const elements = wrap(isJquery(replayed) || isElement(replayed) ? replayed : subject);
  const element = elements[index];
  if (element && isAttached(element)) return element;

  const selector = selectorOf(subject);
  throw new CommandError(
    `\`cy.${runningCommandName(driver)}()\` failed because the page updated while this command was executing. ` +
      `This element disappeared from the page, and ${selector ? `\`${selector}\`` : 'its query'} found no other:\n\n` +
      `\`${describeElement(subject[index])}\`\n\n` +
      'Only queries are run again after a re-render. Start a new chain after each action.',
  );
}
