import { mkdirSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import type { InstalledBrowser } from '../browser/browser.ts';
import { messageOf, UserError } from '../errors/user-error.ts';
import { takeLock } from '../files/process-lock.ts';

const LOCK_FILE = 'leyland.lock';

function profilesFolder(): string {
  const { LEYLAND_PROFILES, LOCALAPPDATA, XDG_DATA_HOME } = process.env;
  if (LEYLAND_PROFILES) return resolve(LEYLAND_PROFILES);
  if (process.platform === 'darwin') return join(homedir(), 'Library/Application Support/leyland/profiles');
  const data = process.platform === 'win32' ? LOCALAPPDATA : XDG_DATA_HOME;
  return join(data || join(homedir(), '.local/share'), 'leyland/profiles');
}

/** False if a living process has the folder. */
function claim(folder: string): boolean {
  try {
    mkdirSync(folder, { recursive: true, mode: 0o700 });
    return takeLock(join(folder, LOCK_FILE));
  } catch (error) {
    throw new UserError(
      `The browser's profile cannot be kept in ${folder}: ${messageOf(error)}\nSet LEYLAND_PROFILES to a folder that can be written.`,
    );
  }
}

/** The profile that all projects share, so that extensions stay. While another runner has it, the next free one. */
export function claimProfile({ name, channel }: InstalledBrowser, warn: (message: string) => void): string {
  const first = join(profilesFolder(), `${name}-${channel}`);
  if (claim(first)) return first;
  for (let number = 2; ; number++) {
    const folder = `${first}-${number}`;
    if (!claim(folder)) continue;
    warn(
      `Another \`leyland open\` is using the browser's profile, so this one uses ${folder}, which has its own extensions.`,
    );
    return folder;
  }
}
