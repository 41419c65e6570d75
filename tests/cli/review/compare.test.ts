import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { PNG } from 'pngjs';
import { expect, test } from 'vitest';
import type { Capture } from '../../../src/host/compare/capture-folder.ts';
import type { Gallery } from '../../../src/protocol/gallery.ts';
import { axeViolations } from '../axe.ts';
import { openPage } from '../drive-browser.ts';
import { freePort } from '../free-port.ts';
import {
  COMPONENT_PROJECT,
  createProject,
  E2E_PROJECT,
  type Files,
  runLeyland,
  writeFiles,
} from '../run-leyland.ts';
import { commitAll, git } from './helpers.ts';

const MARKUP = '<img src=x onerror="window.injected=1">';

const readJson = <Content>(...path: string[]): Content => JSON.parse(readFileSync(join(...path), 'utf8'));

/** A component project in a subfolder, whose theme is a package of the repository. */
function version(colour: string, label: string, moreSteps: string, moreTests: string): Files {
  const app: Files = {
    ...COMPONENT_PROJECT,
    'package.json': '{ "type": "module", "dependencies": { "theme": "file:../theme" } }',
    'package-lock.json': JSON.stringify({
      lockfileVersion: 3,
      packages: {
        '': { dependencies: { theme: 'file:../theme' } },
        '../theme': { version: '1.0.0' },
        'node_modules/theme': { resolved: '../theme', link: true },
      },
    }),
    'src/card.cy.jsx': `import { mount } from 'cypress/react';
      import { colour } from 'theme';
      beforeEach(() => mount(<main>
        <h1 style={{ width: 200, height: 40, margin: 0, background: colour }} />
        <button style={{ width: 120, height: 40 }}>${label}</button>
        <p style={{ width: 200 }}>Same</p>
        <i style={{ display: 'block', width: 30, height: 30, background: 'gold' }} />
      </main>));
      ${moreTests}
      it(${JSON.stringify(MARKUP)}, () => { ${moreSteps} cy.get('button').click(); cy.get('p').matchDomSnapshot(); });
      it('has a banner', () => { cy.get('button'); cy.get('h1', { timeout: 0 }).should('have.css', 'background-color', 'rgb(0, 0, 128)'); });`,
  };
  return {
    '.gitignore': 'node_modules\n',
    'theme/package.json': '{ "name": "theme", "version": "1.0.0", "type": "module", "main": "index.js" }',
    'theme/index.js': `export const colour = '${colour}';`,
    ...Object.fromEntries(Object.entries(app).map(([path, content]) => [`app/${path}`, content])),
  };
}

test(
  'compare runs the specs at a ref with its own dependencies, and makes a gallery',
  { timeout: 300_000 },
  async () => {
    const top = createProject(version('navy', 'Save', '', ''));
    commitAll(top, 'First');
    writeFiles(top, version('darkred', 'Save!', "cy.get('i');", "it('is new', () => cy.get('p'));"));
    commitAll(top, 'Second');
    const [app, temporary] = [join(top, 'app'), join(top, '../temporary')];
    cpSync(join(top, 'theme'), join(app, 'node_modules/theme'), { recursive: true });
    writeFiles(top, { 'notes.txt': 'Not committed', 'app/.leyland/results.json': '{ "specs": [] }' });
    mkdirSync(temporary);

    const run = await runLeyland(app, ['compare', 'HEAD~1', '--component'], {
      env: { TMPDIR: temporary, CI: undefined },
    });
    expect(run.exitCode, run.output).toBe(0);
    expect(run.output).toContain('Installing its packages: npm ci');
    expect(run.output).toContain('2 changed, 1 added, 0 removed, 1 unchanged');
    expect(git(top, 'status', '--porcelain')).toBe('?? notes.txt\n');
    expect(readdirSync(join(app, '.leyland')).sort()).toEqual(['.gitignore', 'compare', 'results.json']);
    expect(git(top, 'worktree', 'list').trim().split('\n')).toHaveLength(1);
    expect(readdirSync(temporary).filter((name) => name.startsWith('leyland-compare'))).toEqual([]);

    const folder = join(app, '.leyland/compare');
    const { entries, problems } = readJson<Gallery>(folder, 'gallery.json');
    expect(entries.map(({ status, places }) => [status, ...places.map((place) => place.command)])).toEqual([
      ['changed', 'get("h1")'],
      ['changed', 'get("button")', 'get("button").click()', 'get("button")'],
      ['added', 'get("i")'],
      ['unchanged', 'get("p")', 'get("p").matchDomSnapshot()'],
    ]);
    expect(problems).toEqual([
      { spec: 'src/card.cy.jsx', titlePath: ['has a banner'], before: 'passed', after: 'failed' },
    ]);
    const merged = PNG.sync.read(readFileSync(join(folder, entries[0]!.merged!)));
    const colourAt = (x: number): string => merged.data.toString('hex', x * 4, x * 4 + 3);
    expect([merged.width, merged.height, colourAt(0), colourAt(merged.width - 1)]).toEqual([
      416,
      40,
      '000080',
      '8b0000',
    ]);

    const page = await openPage();
    await page.goto(pathToFileURL(join(folder, 'index.html')).href);
    await page.getByRole('heading', { name: MARKUP }).first().waitFor();
    expect(await page.getByRole('heading', { level: 2 }).first().textContent()).toBe('has a banner');
    await page.getByText(/^h1: background-color /).waitFor();
    await page.waitForFunction('[...document.images].every((image) => image.naturalWidth > 0)');
    expect(await page.evaluate('window.injected')).toBeUndefined();
    expect(await axeViolations(page)).toEqual([]);
  },
);

test(
  'run --capture changes no verdict, and compare takes two such folders',
  { timeout: 300_000 },
  async () => {
    const pageWith = (colour: string): string => `<!doctype html><link rel="stylesheet" href="style.css">
    <button onclick="toast.hidden = false">Go</button>
    <div id="toast" hidden style="background: ${colour}"></div><div id="tall"></div><input type="hidden">
    <script>let frames = 0; (function count() { window.frameCount = ++frames; requestAnimationFrame(count); })();</script>`;
    const root = createProject({
      ...E2E_PROJECT,
      'page.html': pageWith('navy'),
      'style.css':
        '#toast { width: 50px; height: 20px } #tall { width: 10px; height: 2000px; margin-top: 0.3px; background: teal }',
      'cypress/e2e/a.cy.js': `beforeEach(() => cy.visit('page.html'));
      it('gives the page no turn between queries', () => {
        let seen;
        cy.window().then((win) => (seen = win.frameCount));
        cy.get('button');
        cy.get('#tall');
        cy.window().then((win) => expect([win.frameCount, win.scrollY]).to.eql([seen, 0]));
      });
      it('shows a toast', () => { cy.get('input'); cy.get('button').click(); cy.get('#toast').should('be.visible'); });
      it('fails', () => cy.get('#none', { timeout: 0 }));`,
    });
    const before = await runLeyland(root, ['run', '--capture', 'before']);
    expect(before.verdicts, before.output).toEqual({
      'gives the page no turn between queries': 'passed',
      'shows a toast': 'passed',
      fails: 'failed',
    });
    expect(before.exitCode).toBe(1);
    const { tests } = readJson<Capture>(root, 'before/capture.json');
    expect(tests.map(({ steps }) => steps.map((step) => step.command))).toEqual([
      ['get("button")', 'get("#tall")'],
      ['get("button")', 'get("button").click()', 'get("#toast")'],
      [],
    ]);
    const tall = PNG.sync.read(readFileSync(join(root, 'before/images', tests[0]!.steps[1]!.image)));
    expect([tall.width, tall.height, tall.data.subarray(-4).toString('hex')]).toEqual([10, 2000, '008080ff']);

    writeFiles(root, { 'page.html': pageWith('darkred') });
    await runLeyland(root, ['run', '--capture', 'after']);
    const compared = await runLeyland(root, ['compare', 'before', 'after', '--out', 'gallery']);
    expect(compared.output).toContain('1 changed, 0 added, 0 removed');
    expect(compared.output).toMatch(/100% +shows a toast +get\("#toast"\)/);
    expect(existsSync(join(root, 'gallery/index.html'))).toBe(true);
  },
);

test('Ctrl-C leaves no worktree behind', async () => {
  const root = createProject({
    ...E2E_PROJECT,
    'cypress.config.js': 'console.log("Loading"); while (true);',
  });
  const temporary = join(root, '../temporary');
  mkdirSync(temporary);
  commitAll(root, 'First');
  const run = await runLeyland(root, ['compare', 'main'], {
    env: { TMPDIR: temporary },
    onStart: (command) =>
      command.stdout!.on('data', (text: string) => text.includes('Loading') && command.kill('SIGINT')),
  });
  expect(run.output).toContain('interrupted by SIGINT');
  expect(run.exitCode).toBe(1);
  expect(readdirSync(temporary).filter((name) => name.startsWith('leyland-compare'))).toEqual([]);
});

test('compare says what is wrong with its arguments', async () => {
  const root = createProject({
    ...E2E_PROJECT,
    'first/capture.json': '{ "format": "leyland-capture", "version": 1, "baseUrl": null, "tests": [] }',
    'newer/capture.json': '{ "format": "leyland-capture", "version": 2 }',
    'photos/cat.png': '',
  });
  const failureOf = async (...args: string[]): Promise<string> => {
    const { exitCode, stderr } = await runLeyland(root, ['compare', ...args]);
    return `${exitCode} ${stderr.trim()}`;
  };
  expect(await failureOf('main')).toMatch(/^1 .* is not in a Git repository/);
  commitAll(root, 'First');
  expect(
    await Promise.all([
      failureOf('nowhere'),
      failureOf('first', 'photos'),
      failureOf('first', 'newer'),
      failureOf('first', 'first', '--out', 'photos'),
    ]),
  ).toEqual([
    expect.stringMatching(/^1 .*Unknown Git ref "nowhere"/),
    expect.stringMatching(/^1 .*photos is not a capture: it holds no capture.json/),
    expect.stringMatching(/^1 .*from a newer Leyland/),
    expect.stringMatching(/^1 .*photos: it holds other files/),
  ]);
});

test('--start serves each side from its own sources', { timeout: 300_000 }, async () => {
  const port = await freePort();
  const baseUrl = `http://127.0.0.1:${port}`;
  // The image comes too late for the test, and must be in its capture all the same.
  const serverWith = (colour: string): string => `require('http').createServer(({ url }, response) => {
      if (url === '/') return response.setHeader('content-type', 'text/html').end('<div style="width: 20px; height: 20px"></div>');
      const svg = '<svg xmlns="http://www.w3.org/2000/svg"><rect width="20" height="20" fill="${colour}"/></svg>';
      setTimeout(() => response.setHeader('content-type', 'image/svg+xml').end(svg), 200);
    }).listen(${port}, '127.0.0.1');`;
  const root = createProject({
    ...E2E_PROJECT,
    'server.js': serverWith('navy'),
    'cypress/e2e/a.cy.js': `it('has a logo', () => {
      cy.visit('/');
      cy.get('div').invoke('css', 'background', 'url(/logo.svg)');
    });`,
  });
  commitAll(root, 'First');
  writeFiles(root, { 'server.js': serverWith('darkred') });
  const run = await runLeyland(root, [
    'compare',
    'HEAD',
    '--config',
    `baseUrl=${baseUrl}`,
    '--start',
    'node server.js',
    '--wait-on',
    baseUrl,
  ]);
  expect(run.output).toMatch(/100% +has a logo/);
  await expect(fetch(baseUrl)).rejects.toThrow();
});
