import { existsSync } from 'node:fs';
import type { Project } from '../config/project.ts';
import type { RunOptions } from '../config/run-options.ts';
import { messageOf } from '../errors/user-error.ts';
import { posixRelative } from '../files/posix-path.ts';
import type { Reporter } from '../reporters/reporter.ts';
import { plural } from '../reporters/terminal/text.ts';
import type { RunResult } from '../results/run-result.ts';
import { defaultSnapshotsFolder } from './snapshots-folder.ts';

const MOST_LISTED = 50;

/** The flag is the plugin's switch by another name, so it works with the plugin too. */
export function applySnapshotFlags({ config }: Project, { updateSnapshots }: RunOptions): void {
  if (!updateSnapshots) return;
  config.env = { ...config.env, updateSnapshots };
  config.expose = { ...config.expose, updateSnapshots };
}

function listed(heading: string, paths: string[]): string {
  const unlisted = paths.length > MOST_LISTED ? [`… and ${paths.length - MOST_LISTED} more`] : [];
  return [heading, ...paths.slice(0, MOST_LISTED), ...unlisted].join('\n  ');
}

const counted = ({ length }: string[], kind: string): string => plural(length, `${kind} baseline`);

function reportWritten({ specs }: RunResult, say: (message: string) => void): void {
  for (const [status, verb, kind] of [
    ['created', 'Created', 'new'],
    ['updated', 'Updated', 'changed'],
  ] as const) {
    const paths = specs
      .flatMap(({ snapshots = [] }) => snapshots.filter((outcome) => outcome.status === status))
      .map(({ baseline }) => baseline);
    if (paths.length > 0) say(listed(`${verb} ${counted(paths, kind)}:`, paths));
  }
}

/** Says which baselines the run wrote, and lists or prunes the unused ones. Gives those that are left. */
export async function concludeSnapshots(
  project: Project,
  options: RunOptions,
  result: RunResult,
  reporter: Reporter,
): Promise<string[] | undefined> {
  const say = (message: string): void => void (options.quiet || console.log(`\n${message}`));
  reportWritten(result, say);
  const hasBaselines = result.specs.some(({ snapshots }) => snapshots);
  if (!hasBaselines && !existsSync(defaultSnapshotsFolder(project))) return undefined;
  // `leyland compare` skips the snapshot commands, so every baseline would look unused.
  if (result.interruption || project.captures?.mode === 'comparison') return undefined;

  const { findUnusedBaselines } = await import('./unused-baselines.ts');
  const unused = await findUnusedBaselines(result, project, options);
  const paths = unused.map((path) => posixRelative(project.root, path));
  if (paths.length === 0) return undefined;
  if (!options.pruneSnapshots) {
    reporter.onWarning(listed(`Found ${counted(paths, 'unused')}, which --prune-snapshots deletes:`, paths));
    return paths;
  }
  try {
    await (await import('./prune-baselines.ts')).pruneBaselines(unused, project.root);
    say(listed(`Deleted ${counted(paths, 'unused')}:`, paths));
    return undefined;
  } catch (error) {
    reporter.onWarning(`Not every unused baseline could be deleted: ${messageOf(error)}`);
    return paths;
  }
}
