import type { BaselineCommit, Comparison } from '../../protocol/review.ts';
import { messageOf, UserError } from '../errors/user-error.ts';
import { git, gitBytes } from '../git/git.ts';
import { comparisonOf } from './comparison.ts';

interface LogEntry {
  commit: BaselineCommit;
  /** Git's letter for what happened to each file, and its path afterwards. */
  files: { status: string; path: string }[];
}

const MOST_COMMITS = 50;
const MOST_COMMITS_IN_REPORT = 10;
/** A command line has a limit, and so has the time that a run may spend on its report. */
const PATHS_PER_CALL = 40;
const TIME_IN_RUN = 3000;

/** Some of Git's complaints are told by their words. */
const IN_ENGLISH = { LANGUAGE: 'en' };

const FORMAT = '--format=%x01%H%x00%an%x00%aI%x00%s';

function parseEntry(text: string): LogEntry {
  const [hash = '', author = '', date = '', subject = '', ...fields] = text.split('\0');
  const files: LogEntry['files'] = [];
  while (fields.length > 1) {
    const status = fields.shift()!.trim().charAt(0);
    // A rename and a copy name their source first.
    if (status === 'R' || status === 'C') fields.shift();
    files.push({ status, path: fields.shift() ?? '' });
  }
  return { commit: { hash, author, date, subject }, files };
}

async function log(root: string, args: string[], signal?: AbortSignal): Promise<LogEntry[]> {
  const command = [
    '--literal-pathspecs',
    'log',
    '--no-show-signature',
    '--name-status',
    '-z',
    FORMAT,
    ...args,
  ];
  return (await git(root, command, { signal, env: IN_ENGLISH })).split('\x01').slice(1).map(parseEntry);
}

/** The latest commits of many baselines, as far as Git gives them in a short time. Empty outside a repository. */
export async function recentHistories(
  root: string,
  baselines: string[],
): Promise<Map<string, BaselineCommit[]>> {
  const histories = new Map<string, BaselineCommit[]>();
  const signal = AbortSignal.timeout(TIME_IN_RUN);
  for (let start = 0; start < baselines.length; start += PATHS_PER_CALL) {
    const paths = baselines.slice(start, start + PATHS_PER_CALL);
    const entries = await log(root, ['--relative', '--no-renames', '--', ...paths], signal).catch(
      () => undefined,
    );
    if (!entries) break;
    for (const path of paths) {
      const own = entries.filter(({ files }) => files.some((file) => file.path === path));
      histories.set(
        path,
        own.slice(0, MOST_COMMITS_IN_REPORT).map(({ commit }) => commit),
      );
    }
  }
  return histories;
}

/** Follows renames, but not into the file that a new one merely resembled. */
async function followedLog(root: string, baseline: string): Promise<LogEntry[]> {
  const entries = await log(root, [
    '--follow',
    '--no-relative',
    `--max-count=${MOST_COMMITS}`,
    '--',
    baseline,
  ]);
  const copied = entries.findIndex(({ files }) => files[0]?.status === 'C');
  return copied < 0 ? entries : entries.slice(0, copied + 1);
}

export async function historyOf(root: string, baseline: string): Promise<BaselineCommit[]> {
  const entries = await followedLog(root, baseline).catch((error: unknown) => {
    if (/does not have any commits/.test(messageOf(error))) return [];
    throw /not a git repository/.test(messageOf(error))
      ? new UserError('the project is not in a Git repository.')
      : error;
  });
  return entries.map(({ commit }) => commit);
}

/** The baseline before and after one of its commits. */
export async function changeAt(root: string, baseline: string, hash: string): Promise<Comparison> {
  const entries = await followedLog(root, baseline);
  const index = entries.findIndex(({ commit }) => commit.hash === hash);
  if (index < 0) throw new Error(`The commit ${hash.slice(0, 7)} is not in this baseline's history.`);
  const contentAt = async (entry?: LogEntry): Promise<Buffer | undefined> => {
    const [file] = entry?.files ?? [];
    if (!entry || !file || file.status === 'D') return undefined;
    // The filters turn a Git LFS pointer into its file.
    return gitBytes(root, ['cat-file', '--filters', `${entry.commit.hash}:${file.path}`]);
  };
  const [after, before] = await Promise.all([contentAt(entries[index]), contentAt(entries[index + 1])]);
  return comparisonOf(baseline, before, after);
}
