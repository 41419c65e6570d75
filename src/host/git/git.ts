import { execFile } from 'node:child_process';
import { existsSync } from 'node:fs';
import { promisify } from 'node:util';
import { messageOf, UserError } from '../errors/user-error.ts';

/** Git sets these for its hooks. They would point every command at that repository, whatever its folder. */
export const NO_REPOSITORY_VARIABLES: NodeJS.ProcessEnv = {
  GIT_DIR: undefined,
  GIT_WORK_TREE: undefined,
  GIT_INDEX_FILE: undefined,
  GIT_COMMON_DIR: undefined,
};

interface GitOptions {
  env?: NodeJS.ProcessEnv;
  signal?: AbortSignal;
}

/** Resolves with Git's output, or rejects with its complaint. */
export async function gitBytes(
  cwd: string,
  args: string[],
  { env, signal }: GitOptions = {},
): Promise<Buffer> {
  try {
    const { stdout } = await promisify(execFile)('git', args, {
      cwd,
      signal,
      env: { ...process.env, ...NO_REPOSITORY_VARIABLES, ...env },
      encoding: 'buffer',
      maxBuffer: Infinity,
    });
    return stdout;
  } catch (error) {
    const { code, stderr } = error as { code?: unknown; stderr?: Buffer };
    if (code === 'ENOENT')
      throw new UserError(existsSync(cwd) ? 'git is not installed' : `${cwd} does not exist`);
    throw new UserError(stderr?.toString().trim() || messageOf(error));
  }
}

export async function git(cwd: string, args: string[], options?: GitOptions): Promise<string> {
  return (await gitBytes(cwd, args, options)).toString();
}
