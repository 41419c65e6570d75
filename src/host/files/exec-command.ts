import { type ChildProcess, spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { text } from 'node:stream/consumers';
import type { ExecResult } from '../../protocol/files.ts';

const IS_WINDOWS = process.platform === 'win32';
const LONGEST_TIMER = 2 ** 31 - 1;

function usersShell(): string {
  if (IS_WINDOWS) return process.env.ComSpec ?? 'cmd.exe';
  return [process.env.SHELL, '/bin/bash'].find((shell) => shell && existsSync(shell)) ?? '/bin/sh';
}

function killTree({ pid }: ChildProcess): void {
  if (pid === undefined) return;
  if (IS_WINDOWS) return void spawnSync('taskkill', ['/pid', String(pid), '/t', '/f']);
  try {
    process.kill(-pid, 'SIGKILL');
  } catch {
    // It has ended by itself.
  }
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
  process.once('exit', kill);
  try {
    const [stdout, stderr] = await Promise.all([
      text(child.stdout),
      text(child.stderr),
      once(child, 'close'),
    ]);
    return {
      exitCode: child.exitCode,
      signal: child.signalCode,
      stdout: stdout.trim(),
      stderr: stderr.trim(),
      shell,
    };
  } finally {
    clearTimeout(timer);
    process.off('exit', kill);
  }
}
