import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import type { ExecResult } from '../../protocol/files.ts';
import { LONGEST_TIMER } from '../../protocol/limits.ts';
import { endIfKilled } from '../janitor.ts';
import { killTree } from '../kill-tree.ts';
import { readStream } from './read-limited.ts';

const IS_WINDOWS = process.platform === 'win32';

function usersShell(): string {
  if (IS_WINDOWS) return process.env.ComSpec ?? 'cmd.exe';
  return [process.env.SHELL, '/bin/bash'].find((shell) => shell && existsSync(shell)) ?? '/bin/sh';
}

export async function execCommand(
  command: string,
  { cwd, env, timeout }: { cwd: string; env: Record<string, unknown>; timeout: number },
): Promise<ExecResult> {
  const shell = usersShell();
  const child = spawn(command, {
    cwd,
    shell,
    env: { ...process.env, ...(env as NodeJS.ProcessEnv) },
    stdio: ['ignore', 'pipe', 'pipe'],
    // A process group of its own, so that its children can be ended with it.
    detached: !IS_WINDOWS,
  });
  const kill = (): void => killTree(child);
  const timer = setTimeout(kill, Math.min(timeout, LONGEST_TIMER));
  const callOffJanitor = endIfKilled(child.pid);
  try {
    const [stdout, stderr] = await Promise.all([
      readStream(child.stdout, 'Its output'),
      readStream(child.stderr, 'Its output'),
      once(child, 'close'),
    ]);
    return {
      exitCode: child.exitCode,
      signal: child.signalCode,
      stdout: stdout.toString().trim(),
      stderr: stderr.toString().trim(),
      shell,
    };
  } catch (error) {
    kill();
    throw error;
  } finally {
    clearTimeout(timer);
    callOffJanitor();
  }
}
