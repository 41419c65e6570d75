import { existsSync, readFileSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { useToolchain } from '../../toolchains/toolchain.ts';
import { COMPONENT_PROJECT, createProject, E2E_PROJECT, runLeyland, writeFiles } from '../run-leyland.ts';
import { filesIn, imageAt, messagesOf, SHOW } from './images.ts';

const LOCAL = { env: { CI: undefined } };
const BOX = `${SHOW} const box = (color) => show('<p style="width: 20px; height: 10px; background: ' + color + '"></p>').get('p');`;
const LFS_POINTER = 'version https://git-lfs.github.com/spec/v1\noid sha256:0\nsize 1\n';

it('names baselines as the plugin does, inside the folder and apart from each other', async () => {
  const root = createProject({
    ...E2E_PROJECT,
    'cypress/e2e/shop/cart.cy.js': `${BOX}
      describe('cart', () => {
        it('is "empty"', () => { box('red').matchImageSnapshot(); box('blue').matchImageSnapshot(); });
        it('twin', () => { box('red').matchImageSnapshot(); });
        it('twin', () => { box('blue').matchImageSnapshot(); });
      });
      it('folders', () => { box('red').matchImageSnapshot('dialogs/open'); box('red').matchImageSnapshot('../../../out'); });
      it('look-alikes', () => { box('red').matchImageSnapshot('ab'); box('blue').matchImageSnapshot('a:b'); box('lime').matchImageSnapshot('AB'); });
      it('elsewhere', () => { box('red').matchImageSnapshot('own', { customSnapshotsDir: 'images', snapFilenameExtension: '' }); });
      it('tagged', () => { box('red').matchImageSnapshot('tagged', { perBrowser: true, perPlatform: true }); });
      it('shares a name', () => { box('red').matchImageSnapshot('ab'); });
      it('collides', () => { box('blue').matchImageSnapshot('ab'); });`,
  });
  const first = await runLeyland(root, ['run', '--update-snapshots'], LOCAL);

  expect(first.exitCode, first.output).toBe(1);
  expect(messagesOf(first).collides).toContain('The test "look-alikes" has already used this name');
  const images = filesIn(root, 'cypress/snapshots/shop/cart.cy.js').filter((file) => file.endsWith('.png'));
  expect(images.map((file) => file.replace(/~\w{8}/, '~'))).toEqual([
    'AB~.snap.png',
    '__diff_output__/ab.diff.png',
    'ab.snap.png',
    'ab~.snap.png',
    'cart -- is empty (1).snap.png',
    'cart -- is empty.snap.png',
    'cart -- twin.snap.png',
    'cart -- twin~.snap.png',
    'dialogs/open.snap.png',
    'out.snap.png',
    `tagged.chromium.${process.platform}.snap.png`,
  ]);
  expect(filesIn(root, 'images')).toEqual(['shop/cart.cy.js/own.json', 'shop/cart.cy.js/own.png']);
  expect(imageAt(root, 'shop/cart.cy.js/ab.snap.png').colorAt(0, 0)).toBe('ff0000ff');

  const second = await runLeyland(root, ['run'], { env: { CI: 'true' } });
  expect(second.verdicts).toEqual(first.verdicts);
  expect(second.exitCode).toBe(1);
});

it('writes a baseline only when that is safe, and only one that differs', async () => {
  const spec = 'cypress/e2e/a.cy.js';
  const folder = 'cypress/snapshots/a.cy.js';
  const root = createProject({
    ...E2E_PROJECT,
    [spec]: `${BOX} for (const name of ['same', 'changed', 'left out', 'truncated', 'pointer', 'bare'])
      it(name, () => { box(name === 'same' ? 'red' : Cypress.env('color') ?? 'red').matchImageSnapshot(); });`,
  });
  const read = (name: string): Buffer => readFileSync(join(root, folder, name));

  const inCi = await runLeyland(root, ['run', '--grep', 'same'], { env: { CI: '1' } });
  expect(messagesOf(inCi).same).toContain(`is missing: ${folder}/same.snap.png`);
  expect(filesIn(root)).toEqual([]);

  expect((await runLeyland(root, ['run'], LOCAL)).output).toContain('Created 6 new baselines');
  const half = read('truncated.snap.png').subarray(0, 50);
  writeFiles(root, {
    [`${folder}/truncated.snap.png`]: half,
    [`${folder}/pointer.snap.png`]: LFS_POINTER,
    [spec]: `${readFileSync(join(root, spec), 'utf8')}
      it('retried', { retries: 1 }, () => { expect(Cypress.currentRetry).to.equal(1); box('red').matchImageSnapshot(); });`,
  });
  rmSync(join(root, folder, 'bare.snap.json'));
  const writtenAt = statSync(join(root, folder, 'same.snap.png')).mtimeMs;

  const update = await runLeyland(
    root,
    ['run', '--env', 'color=blue,updateSnapshots=true', '--grep', '/^(?!left|bare)/'],
    LOCAL,
  );
  expect(messagesOf(update)).toEqual({
    same: 'passed',
    changed: 'passed',
    truncated: expect.stringContaining(`${folder}/truncated.snap.png is unreadable: it is a truncated PNG`),
    pointer: expect.stringContaining('is a Git LFS pointer'),
    retried: expect.stringContaining('A retry never writes one'),
  });
  expect(statSync(join(root, folder, 'same.snap.png')).mtimeMs).toBe(writtenAt);
  expect([read('truncated.snap.png'), read('pointer.snap.png').toString()]).toEqual([half, LFS_POINTER]);
  expect(existsSync(join(root, folder, 'retried.snap.png'))).toBe(false);

  const check = await runLeyland(root, ['run', '--env', 'color=blue'], LOCAL);
  expect(messagesOf(check)).toMatchObject({
    changed: 'passed',
    'left out': expect.stringContaining('baseline:\n  p: background-color rgb(255, 0, 0) → rgb(0, 0, 255)\n'),
    bare: expect.stringContaining('Image was 100% different from saved snapshot with 200 different pixels'),
  });
  expect(imageAt(root, 'a.cy.js/__diff_output__/bare.diff.png').size).toBe('60x10');
});

it('lists and prunes unused baselines, but not those of tests that did not run whole', async () => {
  const test = (title: string, how = 'it'): string =>
    `${how}('${title}', () => { box('red').matchImageSnapshot(); });`;
  const root = createProject({
    ...E2E_PROJECT,
    'cypress/e2e/a.cy.js':
      BOX + ['kept', 'deleted', 'skipped', 'failed'].map((title) => test(title)).join(''),
    'cypress/e2e/only.cy.js': BOX + test('chosen') + test('passed over'),
    'cypress/e2e/gone.cy.js': BOX + test('orphan'),
  });
  await runLeyland(root, ['run'], LOCAL);
  rmSync(join(root, 'cypress/e2e/gone.cy.js'));
  writeFiles(root, {
    'cypress/e2e/a.cy.js': `${BOX}${test('kept')}${test('skipped', 'it.skip')} it('failed', () => { throw new Error('Early'); });`,
    'cypress/e2e/only.cy.js': BOX + test('chosen', 'it.only') + test('passed over'),
    'cypress/snapshots/gone.cy.js/orphan.firefox.snap.png': '',
    'cypress/snapshots/gone.cy.js/notes.txt': '',
  });
  const all = filesIn(root);

  await runLeyland(root, ['run', '--grep', 'kept', '--prune-snapshots'], LOCAL);
  expect(filesIn(root)).toEqual(all);

  const listed = await runLeyland(root, ['run'], LOCAL);
  const unused = [
    'cypress/snapshots/a.cy.js/deleted.snap.png',
    'cypress/snapshots/gone.cy.js/orphan.snap.png',
  ];
  expect(listed.results!.unusedSnapshots).toEqual(unused);
  expect(listed.output).toContain(unused[0]);

  await runLeyland(root, ['run', '--prune-snapshots'], LOCAL);
  expect(all.filter((file) => !filesIn(root).includes(file))).toEqual([
    'a.cy.js/deleted.snap.json',
    'a.cy.js/deleted.snap.png',
    'gone.cy.js/orphan.snap.json',
    'gone.cy.js/orphan.snap.png',
  ]);
});

const PLUGIN_SUPPORT = `import { addMatchImageSnapshotCommand } from '@simonsmith/cypress-image-snapshot/command';
  addMatchImageSnapshotCommand({ customSnapshotsDir: 'images' });`;

it('takes over from the plugin once that is uninstalled, and matches its baselines', async () => {
  const root = createProject({
    'cypress.config.js': `const { addMatchImageSnapshotPlugin } = require('@simonsmith/cypress-image-snapshot/plugin');
      module.exports = { e2e: { setupNodeEvents(on) { addMatchImageSnapshotPlugin(on); } } };`,
    'cypress/support/e2e.js': PLUGIN_SUPPORT,
    'index.html': '<h1 style="margin: 10.3px">Title</h1><p style="height: 900px">Text</p>',
    'cypress/e2e/page.cy.js': `beforeEach(() => cy.visit('index.html'));
      it('title', () => { cy.get('h1').matchImageSnapshot(); });
      it('page', () => { cy.matchImageSnapshot('whole'); cy.matchImageSnapshot('top', { capture: 'viewport' }); });`,
  });
  await useToolchain('image-snapshot', root);
  await runLeyland(root, ['run'], LOCAL);
  const baselines = ['page.cy.js/title.snap.png', 'page.cy.js/top.snap.png', 'page.cy.js/whole.snap.png'];
  expect(filesIn(root, 'images')).toEqual(baselines);

  rmSync(join(root, 'node_modules/@simonsmith'));
  const run = await runLeyland(root, ['run'], { env: { CI: '1' } });
  expect(
    run.results?.specs[0]!.snapshots?.map(({ status }) => status),
    run.output,
  ).toEqual(['matched', 'matched', 'matched']);
  expect(filesIn(root, 'images')).toEqual(baselines);
});

it("stands in for the plugin's command in component specs", async () => {
  const run = await runLeyland(
    {
      ...COMPONENT_PROJECT,
      'cypress/support/component.js': PLUGIN_SUPPORT,
      'src/Button.cy.jsx': `import { mount } from 'cypress/react';
        it('button', () => { mount(<button>Save</button>); cy.matchImageSnapshot(); });`,
    },
    ['run', '--component'],
    LOCAL,
  );
  expect(filesIn(run.root, 'images'), run.output).toEqual([
    'src/Button.cy.jsx/button.snap.json',
    'src/Button.cy.jsx/button.snap.png',
  ]);
  expect(readFileSync(join(run.root, 'images/src/Button.cy.jsx/button.snap.json'), 'utf8')).toContain(
    '"text":"Save"',
  );
});
