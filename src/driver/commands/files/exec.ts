import type { ExecResult } from '../../../protocol/files.ts';
import type { Driver } from '../../driver.ts';
import { usageError } from '../../errors/command-error.ts';
import { awaitHost, type CommandOptions, requireText } from './host-call.ts';

interface ExecOptions extends CommandOptions {
  env?: Record<string, unknown>;
  failOnNonZeroExit?: boolean;
}

const MAX_OUTPUT_SHOWN = 1000;

function exitError(label: string, { exitCode, signal, stdout, stderr }: ExecResult): Error {
  const output = Object.entries({ Stdout: stdout, Stderr: stderr })
    .filter(([, text]) => text !== '')
    .map(
      ([name, text]) =>
        `\n${name}:\n${text.length > MAX_OUTPUT_SHOWN ? `…${text.slice(-MAX_OUTPUT_SHOWN)}` : text}`,
    );
  return usageError(
    `\`${label}\` failed because the command exited with a non-zero code. To allow that, pass \`{failOnNonZeroExit: false}\`.\n\nCode: ${exitCode ?? signal}\n${output.join('')}`,
  );
}

/** Cypress 15 renamed `code` to `exitCode`. Both can be read; the followed version's is the one listed. */
function toSubject(driver: Driver, { exitCode, stdout, stderr, shell }: ExecResult): object {
  const [listed, other] = driver.follows('15.0') ? ['exitCode', 'code'] : ['code', 'exitCode'];
  return Object.defineProperty({ shell, [listed!]: exitCode, stdout, stderr }, other!, { value: exitCode });
}

export function addExec(driver: Driver): void {
  driver.commands.add('exec', {}, async (command: unknown, options?: ExecOptions) => {
    const {
      env = {},
      failOnNonZeroExit = true,
      log,
      timeout = driver.config.get('execTimeout'),
    } = options ?? {};
    driver.log.start({ message: String(command), hidden: log === false });
    requireText('exec', command);
    const label = `cy.exec('${command}')`;
    const result = await awaitHost(driver.host.exec(command, { env, timeout }), {
      label,
      timeout,
      describeFailure: ({ message }) =>
        usageError(`\`${label}\` failed with the following error:\n\n> ${message}`),
    });
    if (result.exitCode !== 0 && failOnNonZeroExit) throw exitError(label, result);
    return toSubject(driver, result);
  });
}
