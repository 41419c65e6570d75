import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { historyOf } from '../../../src/host/review/baseline-history.ts';
import { createProject } from '../../cli/run-leyland.ts';

test('outside a repository, the history says so', async () => {
  await expect(historyOf(createProject({}), 'a.snap.png')).rejects.toThrow('not in a Git repository');
});

test('a repository without a commit has an empty history', async () => {
  const root = createProject({});
  execFileSync('git', ['init', '--quiet'], { cwd: root });
  expect(await historyOf(root, 'a.snap.png')).toEqual([]);
});
