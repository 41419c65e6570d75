import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { screenshotStem, writeScreenshot } from '../../src/host/screenshots/screenshot-file.ts';

const passing = { titles: [], testFailure: false, testAttemptIndex: 0 };

it('names a failure after its titles and attempt', () => {
  const naming = { titles: ['cart', 'adds 1/2 "kg"'], testFailure: true, testAttemptIndex: 1 };
  expect(screenshotStem('shots', 'shop/cart.cy.js', naming)).toBe(
    join('shots', 'shop', 'cart.cy.js', 'cart -- adds 12 kg (failed) (attempt 2)'),
  );
});

it.each(['../../up', '..\\..\\up', '/up'])('keeps the name %s inside the folder', (name) => {
  expect(screenshotStem('shots', 'a.cy.js', { ...passing, name })).toBe(join('shots', 'a.cy.js', 'up'));
});

it('shortens a long name between characters, and still numbers its copies', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'leyland-test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const write = () => writeScreenshot(join(folder, '€'.repeat(200)), Buffer.alloc(1), false);
  const paths = [await write(), await write()];
  expect(paths.map((path) => basename(path))).toEqual([`${'€'.repeat(83)}.png`, `${'€'.repeat(82)} (1).png`]);
});
