import { realpath } from 'node:fs/promises';
import { resolve } from 'node:path';
import type { SourceLocation } from '../../protocol/report.ts';
import { UserError } from '../errors/user-error.ts';
import { isInside } from '../files/is-inside.ts';

/** A launch reports only failure, and a missing program fails within this time. */
const FAILURE_TIME = 500;

/** Opens a file of the project in the editor that is running, or that `LAUNCH_EDITOR` names. */
export async function openInEditor(
  projectRoot: string,
  { file, line, column }: SourceLocation,
): Promise<void> {
  const path = await realpath(resolve(projectRoot, String(file))).catch(() => undefined);
  if (!path || !isInside(await realpath(projectRoot), path))
    throw new UserError(`${file} is not a file of the project in ${projectRoot}.`);
  const { default: launchEditor } = await import('launch-editor');
  const position = [line, column]
    .map((number) => (Number.isInteger(number) && number > 0 ? number : 1))
    .join(':');
  await new Promise<void>((done, fail) => {
    setTimeout(done, FAILURE_TIME);
    launchEditor(`${path}:${position}`, undefined, (_, reason) => {
      const cause = reason
        ? `The editor did not start: ${reason.replace(/\.?$/, '.')}`
        : 'No editor was found.';
      fail(new UserError(`${cause} Set LAUNCH_EDITOR to its command, such as "code".`));
    });
  });
}
