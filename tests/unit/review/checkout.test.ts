import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { checkOut, findRevision } from '../../../src/host/compare/checkout.ts';
import { commitAll, git } from '../../cli/review/helpers.ts';
import { createProject, writeFiles } from '../../cli/run-leyland.ts';

test("a ref is checked out with its submodules, and the user's index stays as it is", async () => {
  const top = createProject({ 'a.txt': 'old', 'library/b.txt': 'old library' });
  commitAll(join(top, 'library'), 'First');
  git(top, 'init', '--quiet');
  git(top, 'config', 'advice.addEmbeddedRepo', 'false');
  commitAll(top, 'First');
  git(top, 'tag', '--annotate', '--message', 'Release', 'v1');
  writeFiles(top, { 'a.txt': 'staged', 'library/b.txt': 'new library' });
  commitAll(join(top, 'library'), 'Second');
  git(top, 'add', 'a.txt');
  const index = readFileSync(join(top, '.git/index'));

  const [target, warnings] = [join(top, '../old'), [] as string[]];
  await checkOut(await findRevision(top, 'v1'), target, (warning) => warnings.push(warning));

  expect(['a.txt', 'library/b.txt'].map((path) => readFileSync(join(target, path), 'utf8'))).toEqual([
    'old',
    'old library',
  ]);
  expect(git(target, 'rev-parse', 'HEAD')).toBe(git(top, 'rev-parse', 'HEAD'));
  expect(readFileSync(join(top, '.git/index'))).toEqual(index);
  expect(warnings).toEqual([]);
});
