import { mkdtempSync, readdirSync, readFileSync, rmSync, utimesSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { isAtOrInside, isInside } from '../../src/host/files/is-inside.ts';
import { takeLock } from '../../src/host/files/process-lock.ts';
import { copyWhole, writeWhole } from '../../src/host/files/write-whole.ts';
import { git } from '../../src/host/git/git.ts';

function newFolder(): string {
  const folder = mkdtempSync(join(tmpdir(), 'leyland-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

test('a file with the longest possible name is written whole', async () => {
  const folder = newFolder();
  const name = 'n'.repeat(255);
  await writeWhole(join(folder, name), 'text');
  expect(readdirSync(folder)).toEqual([name]);
});

test('a failed copy keeps what was there, and leaves no draft', async () => {
  const folder = newFolder();
  writeFileSync(join(folder, 'video.mp4'), 'old');
  await expect(copyWhole(join(folder, 'missing'), join(folder, 'video.mp4'))).rejects.toThrow('ENOENT');
  expect(readdirSync(folder)).toEqual(['video.mp4']);
  expect(readFileSync(join(folder, 'video.mp4'), 'utf8')).toBe('old');
});

test.each([
  ['/shop/src/a.js', true, true],
  ['/shop/..hidden', true, true],
  ['/shop', false, true],
  ['/shopping', false, false],
  ['/shop/../other', false, false],
])('%s inside /shop: %s, at or inside: %s', (path, inside, atOrInside) => {
  expect([isInside('/shop', path), isAtOrInside('/shop', path)]).toEqual([inside, atOrInside]);
});

test('the lock of a living process is left alone', () => {
  const lock = join(newFolder(), 'lock');
  writeFileSync(lock, String(process.ppid));
  expect(takeLock(lock)).toBe(false);
});

test('an empty lock is taken only when it is old', () => {
  const lock = join(newFolder(), 'lock');
  writeFileSync(lock, '');
  expect(takeLock(lock)).toBe(false);
  utimesSync(lock, new Date('2020-01-01'), new Date('2020-01-01'));
  expect(takeLock(lock)).toBe(true);
  expect(readFileSync(lock, 'utf8')).toBe(String(process.pid));
});

test('a missing folder is not blamed on Git', async () => {
  await expect(git(join(newFolder(), 'missing'), ['status'])).rejects.toThrow('missing does not exist');
});
