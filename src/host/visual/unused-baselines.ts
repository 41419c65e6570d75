import { existsSync } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { basename, join, resolve } from 'node:path';
import picomatch from 'picomatch';
import { escapePath, glob } from 'tinyglobby';
import type { VisualRecord } from '../../protocol/visual-record.ts';
import {
  collisionKey,
  DEFAULT_SPEC_FOLDER,
  DIFF_FOLDER,
  RECEIVED_FOLDER,
  specFolder,
} from '../../visual/baseline-name.ts';
import { parseRecord, recordPathOf } from '../../visual/record-file.ts';
import type { Project } from '../config/project.ts';
import type { RunOptions } from '../config/run-options.ts';
import { posixRelative } from '../files/posix-path.ts';
import type { RunResult, SpecResult } from '../results/run-result.ts';
import { defaultSnapshotsFolder } from './snapshots-folder.ts';

const TAGS = /(?:\.(chromium|firefox))?(?:\.(linux|darwin|win32))?(?:\.[^.]*)?\.\w+$/;

/** Plugins that filter tests leave them out of the plan. */
const GREP_SWITCHES = ['grep', 'grepTags', 'grepUntagged'];

/** A file counts as a baseline by its name or its record, so that nothing else in the folder is ever pruned. */
async function baselinesIn(folder: string, { browser }: RunResult): Promise<string[]> {
  const files = await glob('**/*.{png,html,txt}', {
    cwd: folder,
    dot: true,
    followSymbolicLinks: false,
    ignore: [`**/${DIFF_FOLDER}/**`, `**/${RECEIVED_FOLDER}/**`],
  });
  return files
    .map((file) => join(folder, file))
    .filter((path) => /\.snap\.\w+$/.test(path) || (path.endsWith('.png') && existsSync(recordPathOf(path))))
    .filter((path) => {
      const [, family = browser?.family, platform = process.platform] = TAGS.exec(basename(path)) ?? [];
      return family === browser?.family && platform === process.platform;
    });
}

const recordOf = (path: string): Promise<VisualRecord | undefined> =>
  readFile(recordPathOf(path))
    .then(parseRecord)
    .catch(() => undefined);

/** In a spec that did not run whole, a baseline is unused only if its record shows that no other test would want it. */
async function isSurelyUnused(
  path: string,
  { spec, tests }: SpecResult,
  isFiltered: boolean,
): Promise<boolean> {
  const record = path.endsWith('.png') ? await recordOf(path) : undefined;
  if (!record?.test) return false;
  const owners = tests.filter(({ titlePath }) => JSON.stringify(titlePath) === JSON.stringify(record.test));
  if (isFiltered || owners.some(({ state }) => state !== 'passed')) return false;
  // The test may have been renamed, or share the name with another.
  return (
    !record.name || !(await readFile(spec.absolute, 'utf8').catch(() => record.name!)).includes(record.name)
  );
}

function foldersOf({ spec, snapshots }: SpecResult, project: Project): string[] {
  const usual = specFolder(defaultSnapshotsFolder(project), spec.relative);
  return [...new Set(snapshots?.map(({ folder }) => resolve(project.root, folder)) ?? [usual])];
}

async function unusedOfSpec(
  result: SpecResult,
  run: RunResult,
  project: Project,
  isFiltered: boolean,
): Promise<string[]> {
  if (result.error) return [];
  const files = (
    await Promise.all(foldersOf(result, project).map((folder) => baselinesIn(folder, run)))
  ).flat();
  const isWhole =
    !isFiltered && result.tests.length > 0 && result.tests.every(({ state }) => state === 'passed');
  // The plugin's command, which replaces the built-in one, leaves no outcome, and its images have no record.
  const mayBeThePlugins = !result.snapshots?.some(({ kind }) => kind === 'image');
  const verdicts = await Promise.all(
    files.map((path) => {
      if (mayBeThePlugins && path.endsWith('.png') && !existsSync(recordPathOf(path))) return false;
      return isWhole || isSurelyUnused(path, result, isFiltered);
    }),
  );
  return files.filter((_, index) => verdicts[index]);
}

function specMatcher({ root, config, generatedSpecs }: Project): (path: string) => boolean {
  const patterns = generatedSpecs?.pattern ?? config.specPattern;
  return picomatch([patterns].flat().map((pattern) => posixRelative(root, resolve(root, pattern))));
}

/** Baselines whose folder is named for a spec that is neither in the run nor anywhere in the project. */
async function ofDeletedSpecs(snapshots: string, run: RunResult, project: Project): Promise<string[]> {
  const isSpec = specMatcher(project);
  const ran = new Set(run.specs.map(({ spec }) => spec.relative));
  const exists = (spec: string): boolean => ran.has(spec) || existsSync(join(project.root, spec));
  const folders = await glob('**', { cwd: snapshots, onlyDirectories: true, followSymbolicLinks: false });
  const unused: string[] = [];
  for (const folder of folders
    .map((path) => path.replace(/\/$/, ''))
    .filter((path) => /^(?!__\/).*\.\w+$/.test(path))) {
    const specs = [folder, DEFAULT_SPEC_FOLDER + folder];
    if (!specs.some((spec) => isSpec(spec)) || specs.some(exists)) continue;
    // With `e2eSpecDir`, the folder has only the end of its spec's path.
    const elsewhere = await glob(`**/${escapePath(folder)}`, {
      cwd: project.root,
      ignore: '**/node_modules/**',
      expandDirectories: false,
    });
    if (elsewhere.length === 0) unused.push(...(await baselinesIn(join(snapshots, folder), run)));
  }
  return unused;
}

/** The folders that hold the folders of specs. */
function rootsOf(run: RunResult, project: Project): string[] {
  const { generatedSpecs } = project;
  // Without the sources at hand, a deleted file cannot be told from one of another Storybook.
  if (generatedSpecs) return generatedSpecs.files.some(existsSync) ? [generatedSpecs.snapshotsFolder] : [];
  const custom = run.specs.flatMap(({ spec, snapshots = [] }) => {
    const tail = specFolder('/', spec.relative);
    const folders = snapshots.map(({ folder }) => resolve(project.root, folder));
    return folders.filter((folder) => folder.endsWith(tail)).map((folder) => folder.slice(0, -tail.length));
  });
  return [...new Set([defaultSnapshotsFolder(project), ...custom])];
}

/** Absolute paths. Whatever a test that did not run, or did not finish, might have used is not among them. */
export async function findUnusedBaselines(
  run: RunResult,
  project: Project,
  options: RunOptions,
): Promise<string[]> {
  const { env, expose } = project.config;
  const isGrepped =
    Boolean(options.grep || project.generatedSpecs?.isFiltered) ||
    GREP_SWITCHES.some((name) => env[name] || expose[name]);
  const isEverySpec = !(options.spec || options.changed || options.lastFailed || options.shard);
  const candidates = await Promise.all([
    ...run.specs.map((result) =>
      unusedOfSpec(result, run, project, isGrepped || Boolean(result.isExclusive)),
    ),
    ...(isEverySpec && !isGrepped
      ? rootsOf(run, project).map((root) => ofDeletedSpecs(root, run, project))
      : []),
  ]);
  const outcomes = run.specs.flatMap(({ snapshots = [] }) => snapshots);
  const used = new Set(outcomes.map(({ baseline }) => collisionKey(resolve(project.root, baseline))));
  return [...new Set(candidates.flat())].filter((path) => !used.has(collisionKey(path))).toSorted();
}
