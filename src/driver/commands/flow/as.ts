import { inspect } from '../../dom/inspect.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import type { Log } from '../../log/log.ts';
import { validateAlias } from '../../queue/aliases.ts';
import type { Command } from '../../queue/command.ts';
import { ensureHasParent } from '../../queue/run-command.ts';
import type { SubjectChain } from '../../queue/subjects.ts';
import { isPlainObject } from '../../values.ts';

/** The entry of the command that gave the subject, and not that of an assertion on it. */
function logOfSubject(command: Command | undefined): Log | undefined {
  if (command?.is('assertion')) return logOfSubject(command.get('prev'));
  return command?.get('logs').findLast(({ attributes }) => !attributes.event && attributes.name !== 'assert');
}

export function installAs(driver: Driver): void {
  const { aliases, commands, queue } = driver;

  commands.addQuery('as', function (name: unknown, options: unknown = {}) {
    ensureHasParent(this);
    validateAlias(name);
    if (!isPlainObject(options)) {
      throw usageError(
        `\`cy.as()\` only accepts an options object for its second argument. You passed: \`${inspect(options)}\``,
      );
    }
    if (options.type && options.type !== 'query' && options.type !== 'static') {
      throw usageError(
        `\`cy.as()\` only accepts a \`type\` of \`'query'\` or \`'static'\`. You passed: \`${inspect(options.type)}\``,
      );
    }

    const liveChain: SubjectChain = queue.subjectChain() ?? [undefined];
    const command = this.get('prev');
    command?.set('alias', name);
    logOfSubject(command)?.set({ alias: `@${name}` });
    aliases.set(name, {
      subjectChain: options.type === 'static' ? [queue.subject()] : liveChain,
      command,
      fileName: command?.get('fileName') as string | undefined,
    });
    return (current: unknown) => current;
  });
}
