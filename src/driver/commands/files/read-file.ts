import type { FileEncoding } from '../../../protocol/files.ts';
import type { Driver } from '../../driver.ts';
import { CommandError } from '../../errors/command-error.ts';
import type { Command } from '../../queue/command.ts';
import { type EncodingArguments, toFileOptions } from './encoding-arguments.ts';
import { baseName, toSubject } from './file-content.ts';
import { fileError, requireText } from './host-call.ts';

type Reading = { path: string; exists: boolean; subject: unknown } | { error: Error };

async function read(driver: Driver, file: string, encoding: FileEncoding, label: string): Promise<Reading> {
  try {
    const { path, content } = await driver.host.readFile(file, encoding);
    return { path, exists: content !== undefined, subject: content ? toSubject(content) : null };
  } catch (error) {
    return { error: fileError(label, 'read', error as Error) };
  }
}

export function addReadFile(driver: Driver): void {
  // A query cannot wait, so it answers from its last reading, which changes only when a command that used it
  // retries. That may be a later command, as in `cy.readFile().its('a').should()`.
  const refreshers = new Set<() => void>();
  driver.events.on('command:start', () => refreshers.clear());
  driver.events.on('command:retry', () => {
    for (const refresh of refreshers) refresh();
    refreshers.clear();
  });

  driver.commands.addParentQuery(
    'readFile',
    function (this: Command, path: unknown, ...rest: EncodingArguments) {
      const {
        encoding = 'utf8',
        log,
        timeout = driver.config.get('defaultCommandTimeout'),
      } = toFileOptions(...rest);
      driver.log.start({ message: String(path), hidden: log === false });
      requireText('readFile', path);
      const label = `cy.readFile("${path}")`;
      let reading: Reading = { error: new CommandError(`\`${label}\` timed out.`) };
      let nextReading: Reading | 'in flight' | undefined;

      const refresh = (): void => {
        if (nextReading === 'in flight') return;
        if (nextReading) {
          [reading, nextReading] = [nextReading, undefined];
          return;
        }
        nextReading = 'in flight';
        void read(driver, path, encoding, label).then((result) => {
          nextReading = result;
          driver.activity.wake();
        });
      };
      refresh();

      this.set('timeout', timeout);
      this.set('ensureExistenceFor', 'subject');
      this.set('fileName', baseName(path));
      this.set('onFail', (error: Error & { type?: string }) => {
        if (error.type !== 'existence' || 'error' in reading) return;
        const problem = reading.exists ? 'exists when expected not to exist' : 'does not exist';
        error.message = `\`${label}\` failed because the file ${problem} at the following path:\n\n\`${reading.path}\``;
      });

      return () => {
        refreshers.add(refresh);
        if ('error' in reading) throw reading.error;
        return reading.subject;
      };
    },
  );
}
