import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { reviewRoutes } from '../../../src/host/review/review-routes.ts';
import { hashOf } from '../../../src/visual/baseline-file.ts';
import { createProject, type Files } from '../../cli/run-leyland.ts';

const OLD = '# Leyland snapshot, version 1\n\n<p>Old</p>\n';
const NEW = '# Leyland snapshot, version 1\n\n<p>New</p>\n';
const COPY = `snapshots/${hashOf(NEW).slice(0, 32)}.txt`;
const BASELINE = 'cypress/snapshots/a.cy.js/p.snap.txt';

/** A project, and a report of version 1 in `download` that asks to write `NEW` to a path. */
function download(
  files: Files,
  baseline: string,
  approval = [{ from: COPY, to: baseline, hashBefore: hashOf(OLD) }],
) {
  const projectRoot = createProject({ [`download/${COPY}`]: NEW, ...files });
  const review = {
    version: 1,
    unused: [],
    items: [{ id: 'one', kind: 'text', status: 'changed', baseline, approval }],
  };
  const routes = reviewRoutes({ projectRoot, reportFolder: join(projectRoot, 'download'), review });
  return { projectRoot, routes, read: (path: string) => readFileSync(join(projectRoot, path), 'utf8') };
}

test('approving writes the baseline, and undoing restores it', async () => {
  const { routes, read } = download({ [BASELINE]: OLD }, BASELINE);
  expect(await routes['review-approve']({ ids: ['one'] })).toEqual({
    one: { state: 'approved', canUndo: true },
  });
  expect(read(BASELINE)).toBe(NEW);
  expect(await routes['review-undo']({ ids: ['one'] })).toEqual({ one: { state: 'pending' } });
  expect(read(BASELINE)).toBe(OLD);
});

test('a checkout with CRLF has the baseline that the run saw', async () => {
  const { routes } = download({ [BASELINE]: OLD.replaceAll('\n', '\r\n') }, BASELINE);
  expect(await routes['review-states']({})).toEqual({ one: { state: 'pending' } });
});

test('a baseline that has changed since the run is replaced only on request', async () => {
  const { routes, read } = download({ [BASELINE]: 'Newer' }, BASELINE);
  expect(await routes['review-approve']({ ids: ['one'] })).toEqual({
    one: { state: 'stale', reason: expect.stringContaining('has changed since this run') },
  });
  expect(read(BASELINE)).toBe('Newer');
  await routes['review-approve']({ ids: ['one'], replaceChanged: true });
  expect(read(BASELINE)).toBe(NEW);
});

test.each([
  '../outside.snap.txt',
  'cypress/snapshots/../../../outside.snap.txt',
  '/outside.snap.txt',
  'C:/outside.snap.txt',
  '..\\outside.snap.txt',
  '.git/hooks/a.snap.txt',
  'node_modules/a/a.snap.txt',
  'requirements.txt',
  'cypress/snapshots/setup.js',
  'cypress/snapshots/package.json',
  'cypress/snapshots/not-an-image.snap.png',
])('a report cannot write %s', async (path) => {
  const { projectRoot, routes } = download({}, path);
  expect(await routes['review-approve']({ ids: ['one'], replaceChanged: true })).toMatchObject({
    one: { state: 'refused' },
  });
  expect(existsSync(join(projectRoot, path))).toBe(false);
});

test('a report cannot write through a link that leaves the project', async () => {
  const { projectRoot, routes } = download({}, 'snapshots/a/p.snap.txt');
  const outside = join(projectRoot, '../outside');
  mkdirSync(outside);
  symlinkSync(outside, join(projectRoot, 'snapshots'), 'junction');
  expect(await routes['review-approve']({ ids: ['one'], replaceChanged: true })).toMatchObject({
    one: { state: 'refused' },
  });
  expect(readdirSync(outside)).toEqual([]);
});

test.each([
  [
    'a second file',
    [
      { from: COPY, to: 'other.snap.txt', hashBefore: '' },
      { from: COPY, to: BASELINE, hashBefore: hashOf(OLD) },
    ],
  ],
  ['a file from outside the report', [{ from: '../secret.txt', to: BASELINE, hashBefore: hashOf(OLD) }]],
  ['a damaged copy', [{ from: `snapshots/${'0'.repeat(32)}.txt`, to: BASELINE, hashBefore: hashOf(OLD) }]],
])('a report cannot bring in %s', async (_case, approval) => {
  const files = { [BASELINE]: OLD, 'secret.txt': NEW, [`download/snapshots/${'0'.repeat(32)}.txt`]: NEW };
  const { routes, read } = download(files, BASELINE, approval);
  expect(await routes['review-approve']({ ids: ['one'], replaceChanged: true })).toMatchObject({
    one: { state: 'refused' },
  });
  expect(read(BASELINE)).toBe(OLD);
});

test('a newer or a damaged review gets a clear message', async () => {
  const statesOf = (review: unknown) =>
    reviewRoutes({ projectRoot: '.', reportFolder: '.', review })['review-states']({});
  await expect(statesOf({ version: 2 })).rejects.toThrow('newer Leyland');
  await expect(statesOf({ version: 1, items: [{ id: 1 }] })).rejects.toThrow('damaged');
});
