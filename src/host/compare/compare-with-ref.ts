import { existsSync, realpathSync } from 'node:fs';
import { isAbsolute, join, relative, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Gallery } from '../../protocol/gallery.ts';
import type { RunOptions } from '../config/run-options.ts';
import { UserError } from '../errors/user-error.ts';
import { createTemporaryFolder } from '../files/temporary-folder.ts';
import { abortOnInterruption } from '../run/interruption.ts';
import { type AppServer, withAppServer } from './app-server.ts';
import { MANIFEST, readCapture } from './capture-folder.ts';
import { checkOut, findRevision } from './checkout.ts';
import { startChild } from './child-command.ts';
import { placeBelowOuterPackages } from './copy-packages.ts';
import { installPackages, type Trees } from './install-packages.ts';
import { writeGallery } from './write-gallery.ts';

export interface RefComparison {
  ref: string;
  /** For the working tree. */
  options: RunOptions;
  /** Absolute. */
  galleryFolder: string;
  server?: AppServer;
  say(message: string): void;
  warn(message: string): void;
}

interface Side {
  label: string;
  folder: string;
  options: RunOptions;
}

/** Every bundle of the host lies in dist/node. */
const COMMAND = fileURLToPath(new URL('./compare-side.js', import.meta.url));

function locateIn({ current, old }: Trees, path: string): string {
  const inside = relative(current, path);
  const isOutside = !isAbsolute(path) || isAbsolute(inside) || /^\.\.(?:$|[\\/])/.test(inside);
  return isOutside ? path : join(old, inside);
}

function optionsIn(trees: Trees, options: RunOptions): RunOptions {
  const locate = (path: string): string => locateIn(trees, path);
  const projectRoot = locate(options.projectRoot);
  const cwd = locate(options.cwd);
  return {
    ...options,
    projectRoot,
    cwd: cwd !== options.cwd && existsSync(cwd) ? cwd : projectRoot,
    configFile: options.configFile && locate(options.configFile),
    spec: options.spec?.map((spec) =>
      locate(existsSync(resolve(options.cwd, spec)) ? realpathSync(resolve(options.cwd, spec)) : spec),
    ),
    // The chosen specs may all be new.
    passWithNoTests: true,
  };
}

/** A process of its own, because a run loads the project's config and bundler into it for good. */
async function captureSide(comparison: RefComparison, side: Side, signal: AbortSignal): Promise<void> {
  const cwd = side.options.projectRoot;
  const command = [process.execPath, COMMAND, side.folder, JSON.stringify(side.options)];
  // Failures here are expected, and are no verdict on the commit.
  const env = { GITHUB_STEP_SUMMARY: undefined, GITHUB_ACTIONS: undefined };
  const run = async (): Promise<void> =>
    void (await startChild(command, { cwd, env, signal, showsOutput: true }).ended);

  comparison.say(`Running the specs: ${side.label}`);
  await (comparison.server ? withAppServer(comparison.server, { cwd, signal }, run) : run());
  signal.throwIfAborted();
  if (!existsSync(join(side.folder, MANIFEST))) {
    throw new UserError(`The specs could not run (${side.label}), for the reason given above.`);
  }
}

function warnOfSharedServer({ server, warn }: RefComparison, sides: Side[]): void {
  const [before, after] = sides.map(({ folder }) => readCapture(folder).baseUrl);
  if (server || !before || before !== after) return;
  warn(
    `Both sides visited ${before}. Unless the config starts that server, they saw the same app: ` +
      `stop it, and pass --start "<command>" --wait-on ${before}.`,
  );
}

/** Captures the specs' elements at a Git ref and in the working tree, and writes their gallery. */
export async function compareWithRef(comparison: RefComparison): Promise<Gallery> {
  const { ref, options: given, say, warn } = comparison;
  const projectRoot = realpathSync(given.projectRoot);
  const options = { ...given, projectRoot, cwd: realpathSync(given.cwd) };
  const revision = await findRevision(projectRoot, ref);
  const short = revision.commit.slice(0, 7);
  const label = ref.startsWith(short) ? short : `${ref} (${short})`;

  const abort = new AbortController();
  const stopListening = abortOnInterruption(abort);
  const temporary = createTemporaryFolder('compare');
  try {
    const old = await placeBelowOuterPackages(revision.top, join(temporary.folder, 'tree'));
    const trees = { current: revision.top, old };
    say(`Checking out ${label} in a temporary worktree`);
    await checkOut(revision, old, warn);
    const oldProject = locateIn(trees, projectRoot);
    if (!existsSync(oldProject)) {
      throw new UserError(
        `${label} has no folder ${relative(revision.top, projectRoot)}, so there is nothing to compare.`,
      );
    }
    await installPackages(trees, oldProject, { signal: abort.signal, say, warn });

    const before = { label, folder: join(temporary.folder, 'before'), options: optionsIn(trees, options) };
    const after = { label: 'working tree', folder: join(temporary.folder, 'after'), options };
    for (const side of [before, after]) await captureSide(comparison, side, abort.signal);
    warnOfSharedServer(comparison, [before, after]);
    return await writeGallery(before, after, comparison.galleryFolder, abort.signal);
  } catch (error) {
    // Whatever a signal broke off, the signal is the reason.
    throw abort.signal.aborted ? abort.signal.reason : error;
  } finally {
    temporary.remove();
    stopListening();
  }
}
