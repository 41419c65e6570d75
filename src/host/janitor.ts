import { spawn } from 'node:child_process';
import { tmpdir } from 'node:os';
import type { Writable } from 'node:stream';

// A detached process is sent the whole list of chores at each change, after an empty line. It does them when
// its input closes, which is when this process ends, however that happens.
const SHELL_JANITOR = `while IFS= read -r chore; do if [ -z "$chore" ]; then set --; else set -- "$@" "$chore"; fi; done
[ $# -gt 0 ] || exit 0
for chore; do case $chore in end:*) kill -s KILL -- "-\${chore#*:}" || kill -s KILL "\${chore#*:}";; esac; done
command -p sleep 0.3
for chore; do case $chore in remove:*) command -p rm -rf -- "\${chore#*:}";; esac; done`;

const WINDOWS_JANITOR = `let chores = [];
const targets = (kind) => chores.filter((chore) => chore.startsWith(kind)).map((chore) => chore.slice(kind.length));
require('readline').createInterface(process.stdin)
  .on('line', (chore) => (chores = chore ? [...chores, chore] : []))
  .on('close', () => {
    for (const pid of targets('end:')) require('child_process').spawnSync('taskkill', ['/pid', pid, '/t', '/f']);
    for (const path of targets('remove:')) require('fs').rmSync(path, { recursive: true, force: true, maxRetries: 10 });
  });`;

const chores = new Set<string>();
let input: Writable | undefined;

function startJanitor(): Writable {
  const [command, args] =
    process.platform === 'win32'
      ? [process.execPath, ['-e', WINDOWS_JANITOR]]
      : ['/bin/sh', ['-c', SHELL_JANITOR, 'leyland-janitor']];
  const janitor = spawn(command, args, {
    stdio: ['pipe', 'ignore', 'ignore'],
    detached: true,
    windowsHide: true,
    cwd: tmpdir(),
  });
  // Without a janitor, every run that is not killed still cleans up after itself.
  janitor.on('error', () => {}).unref();
  return janitor.stdin.on('error', () => {});
}

function addChore(chore: string): () => void {
  const send = (): void => void (input ??= startJanitor()).write(['', ...chores, ''].join('\n'));
  // The janitor would take the first line of such a path for the whole.
  if (/[\r\n]/.test(chore)) return () => {};
  chores.add(chore);
  send();
  return () => void (chores.delete(chore) && send());
}

/** Has a file or folder removed once this process has ended. Returns a function that calls that off. */
export function removeIfKilled(absolutePath: string): () => void {
  return addChore(`remove:${absolutePath}`);
}

/** The same for a process, with its group if it leads one. Call it off when the process ends, as ids are reused. */
export function endIfKilled(pid: number | undefined): () => void {
  return pid === undefined ? () => {} : addChore(`end:${pid}`);
}
