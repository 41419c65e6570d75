import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { PNG } from 'pngjs';
import { expect, it } from 'vitest';
import { useToolchain } from '../toolchains/toolchain.ts';
import { createProject, runLeyland, writeFiles } from './run-leyland.ts';

it('saves failures under their attempt, and lets after:screenshot move a file', async () => {
  const run = await runLeyland(
    {
      'cypress.config.js': `const fs = require('node:fs/promises');
        module.exports = { e2e: { supportFile: false, setupNodeEvents(on, config) {
          on('after:screenshot', async ({ name, path }) => {
            if (name !== 'move me') return;
            await fs.rename(path, config.projectRoot + '/moved.png');
            return { path: config.projectRoot + '/moved.png' };
          });
        } } };`,
      'cypress/screenshots/stale.png': '',
      'cypress/e2e/cart.cy.js': `describe('cart', () => {
        it('breaks', { retries: 1, viewportWidth: 1500, viewportHeight: 900 }, () => { throw new Error('no'); });
        it('moves', () => {
          cy.screenshot('move me', { onAfterScreenshot: (_, { path }) => expect(path).to.match(/moved.png$/) });
        });
      });`,
    },
    ['run'],
  );
  const folder = join(run.root, 'cypress/screenshots');
  expect(run.verdicts).toEqual({ 'cart > breaks': 'failed', 'cart > moves': 'passed' });
  expect(readdirSync(folder)).toEqual(['cart.cy.js']);
  expect(readdirSync(join(folder, 'cart.cy.js')).toSorted()).toEqual([
    'cart -- breaks (failed) (attempt 2).png',
    'cart -- breaks (failed).png',
  ]);
  expect(PNG.sync.read(readFileSync(join(folder, 'cart.cy.js/cart -- breaks (failed).png')))).toMatchObject({
    width: 1500,
    height: 900,
  });
  expect(run.results?.specs[0]?.screenshots.at(-1)).toMatchObject({
    name: 'move me',
    path: `${run.root}/moved.png`,
    width: 1000,
    height: 660,
  });
});

it('runs @simonsmith/cypress-image-snapshot unchanged', async () => {
  const root = createProject({
    'cypress.config.js': `const { addMatchImageSnapshotPlugin } = require('@simonsmith/cypress-image-snapshot/plugin');
      module.exports = { e2e: { setupNodeEvents(on) { addMatchImageSnapshotPlugin(on); } } };`,
    'cypress/support/e2e.js': `import { addMatchImageSnapshotCommand } from '@simonsmith/cypress-image-snapshot/command';
      addMatchImageSnapshotCommand();`,
    'index.html': '<h1>Title</h1><p style="background: green">Text</p>',
    'cypress/e2e/page.cy.js': `beforeEach(() => cy.visit('index.html'));
      it('title', () => { cy.get('h1').matchImageSnapshot(); });
      it('page', () => { cy.matchImageSnapshot('whole'); });`,
  });
  await useToolchain('image-snapshot', root);

  expect((await runLeyland(root, ['run'])).verdicts).toEqual({ title: 'passed', page: 'passed' });
  expect(existsSync(join(root, 'cypress/snapshots/page.cy.js/whole.snap.png'))).toBe(true);

  writeFiles(root, { 'index.html': '<h1>Title</h1><p style="background: red">Text</p>' });
  const changed = await runLeyland(root, ['run']);
  expect(changed.verdicts).toEqual({ title: 'passed', page: 'failed' });
  expect(changed.output).toContain('different from saved snapshot');
});
