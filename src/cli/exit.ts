import { inspect } from 'node:util';
import { UserError } from '../host/errors/user-error.ts';
import { colors, inert } from '../host/reporters/terminal/text.ts';

/** Ends the process once its output is written: plugins may leave servers and timers behind. */
export async function exit(code: number): Promise<never> {
  await Promise.all(
    [process.stdout, process.stderr].map((stream) => new Promise((resolve) => stream.write('', resolve))),
  );
  process.exit(code);
}

export function printFailure(error: unknown): void {
  const text = error instanceof UserError ? error.message : inspect(error);
  process.stderr.write(`\n${colors.bold(colors.red('Error:'))} ${inert(text)}\n\n`);
}

/** Node would end quietly, with 0, once nothing is left to wait for. */
export function failOnStall(): void {
  process.once('beforeExit', () => {
    printFailure(new UserError('The config or a plugin returned a promise that never settles.'));
    process.exitCode = 1;
  });
}
