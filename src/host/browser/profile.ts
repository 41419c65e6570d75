import { spawn } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

export interface Profile {
  folder: string;
  remove(): void;
}

// Each waits for its input to close, gives the browser time to exit, and removes the folder.
const SHELL_JANITOR = 'read _; command -p sleep 1; command -p rm -rf "$1"';
const NODE_JANITOR = `process.stdin.resume().on('close', () => setTimeout(() =>
  require('fs').rmSync(process.argv[1], { recursive: true, force: true, maxRetries: 10 }), 1000))`;

/** A temporary folder for a browser's profile, which disappears even if this process is killed. */
export function createProfile(): Profile {
  const folder = mkdtempSync(join(tmpdir(), 'leyland-profile-'));
  const [command, args] =
    process.platform === 'win32'
      ? [process.execPath, ['-e', NODE_JANITOR, folder]]
      : ['/bin/sh', ['-c', SHELL_JANITOR, 'leyland-janitor', folder]];
  const janitor = spawn(command, args, {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
    windowsHide: true,
    cwd: tmpdir(),
  });
  // Without a janitor the folder is still removed by every run that is not killed.
  janitor.on('error', () => {}).unref();

  return {
    folder,
    remove() {
      try {
        rmSync(folder, { recursive: true, force: true, maxRetries: 3, retryDelay: 20 });
        janitor.kill();
      } catch {
        // A file is still in use. The janitor tries again.
      }
      janitor.stdin.destroy();
    },
  };
}
