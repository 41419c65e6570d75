import { exec } from 'node:child_process';
import { createHash } from 'node:crypto';
import {
  existsSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { promisify } from 'node:util';

const INSTALL = 'npm ci --ignore-scripts --legacy-peer-deps --prefer-offline --no-audit --no-fund';
const INSTALL_TIMEOUT_MS = 300_000;

/** Test files run in parallel processes, and only one of them may install. */
export async function withLock(lock: string, work: () => Promise<void>): Promise<void> {
  for (;;) {
    try {
      mkdirSync(lock);
      break;
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code !== 'EEXIST') throw error;
      const takenAt = statSync(lock, { throwIfNoEntry: false })?.mtimeMs ?? Date.now();
      if (Date.now() - takenAt > INSTALL_TIMEOUT_MS) rmSync(lock, { recursive: true, force: true });
      await sleep(100);
    }
  }
  try {
    await work();
  } finally {
    rmSync(lock, { recursive: true, force: true });
  }
}

/** Installs tests/toolchains/`name`, unless its lockfile is installed already, and gives its node_modules. */
export async function installToolchain(name: string): Promise<string> {
  const folder = join(import.meta.dirname, name);
  const modules = join(folder, 'node_modules');
  const lockfile = readFileSync(join(folder, 'package-lock.json'));
  const stamp = join(modules, `.installed-${createHash('sha256').update(lockfile).digest('hex')}`);

  await withLock(join(folder, '.installing'), async () => {
    if (existsSync(stamp)) return;
    await promisify(exec)(INSTALL, { cwd: folder, timeout: INSTALL_TIMEOUT_MS });
    writeFileSync(stamp, '');
  });
  return modules;
}

/**
 * Makes a toolchain's packages those of the project in `projectRoot`.
 * They are linked one by one, so that caches in node_modules stay the project's own.
 */
export async function useToolchain(name: string, projectRoot: string): Promise<void> {
  const modules = await installToolchain(name);
  mkdirSync(join(projectRoot, 'node_modules'), { recursive: true });
  for (const entry of readdirSync(modules).filter((entry) => !entry.startsWith('.'))) {
    symlinkSync(join(modules, entry), join(projectRoot, 'node_modules', entry), 'junction');
  }
}
