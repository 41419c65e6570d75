import { isJquery } from '../../dom/types.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { Command } from '../../queue/command.ts';
import { isFunction } from '../../values.ts';
import { keepOwnSubject } from './callbacks.ts';

export function installWithin(driver: Driver): void {
  const { commands, log, queue, test } = driver;

  commands.add('within', { prevSubject: ['element', 'document'] }, (subject: unknown, ...args: unknown[]) => {
    const [options, fn] = (args.length > 1 ? args : [{}, args[0]]) as [
      { log?: boolean } | undefined,
      unknown,
    ];
    const group = log.start({ message: '', $el: subject, groupStart: true, hidden: options?.log === false });
    if (!isFunction(fn)) throw usageError('`cy.within()` must be called with a function.');
    if (isJquery(subject) && subject.length > 1 && driver.follows('12')) {
      throw usageError(
        `\`cy.within()\` can only be called on a single element. Your subject contained ${subject.length} elements. ` +
          'Narrow it with `.first()` or `.eq()`, or use `.each()`.',
      );
    }

    const outerScope = queue.withinChain;
    const chainerId = queue.requireCurrent('within').get('chainerId');
    queue.withinChain = queue.subjectChain();
    fn.call(test.context, subject);
    keepOwnSubject(driver);

    // Queued behind the callback's commands. It also keeps the last of them from taking this chain's assertions.
    const restore = (): unknown => {
      queue.withinChain = outerScope;
      group.endGroup();
      return subject;
    };
    const definition = { name: 'within-restore', fn: restore, query: false, builtIn: true };
    queue.insert(new Command(definition, { args: [], chainerId, startsChain: false }));
    return subject;
  });
}
