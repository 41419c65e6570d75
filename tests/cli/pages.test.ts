import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { expect, it, onTestFinished } from 'vitest';
import { E2E_PROJECT, runLeyland } from './run-leyland.ts';

/** Starts a server whose every page shows its own path, and gives its port. */
async function servePages(): Promise<number> {
  const server = createServer((request, response) =>
    response.writeHead(200, { 'content-type': 'text/html' }).end(`<h1>${request.url}</h1>`),
  );
  onTestFinished(() => void server.close());
  await once(server.listen(0, '127.0.0.1'), 'listening');
  return (server.address() as AddressInfo).port;
}

it('bundles TypeScript with its paths, visits local files, and fails a broken spec alone', async () => {
  const run = await runLeyland(
    {
      ...E2E_PROJECT,
      'tsconfig.json':
        '{ "compilerOptions": { "jsx": "preserve", "target": "es5", "experimentalDecorators": true, "paths": { "@lib/*": ["./lib/*"] } } }',
      'lib/names.ts': 'export interface Name { text: string } export enum Folder { Site = "site" }',
      'lib/shout.js': 'module.exports = (text) => text.toUpperCase();',
      'site/index.html': '<script src="app.js"></script>',
      'site/app.js': 'document.title = "From a file"',
      'cypress/e2e/a-broken.cy.js': `import './missing';`,
      'cypress/e2e/b-throws.cy.js': `it('never runs', () => {});\nthrow new Error('at load');`,
      'cypress/e2e/c.cy.tsx': `import { Folder, Name } from '@lib/names';
        import * as shout from '@lib/shout'; import * as fs from 'node:fs';
        const unused = () => <p>{fs.name}</p>; @((page) => page) class Page { title = shout('title') }; new Page();
        it('shows a folder', () => { cy.visit(Folder.Site); cy.title().should('equal', 'From a file'); });
        it('misses a file', () => { cy.visit('site/gone.html'); });`,
    },
    ['run'],
  );
  expect(run.verdicts).toMatchObject({ 'shows a folder': 'passed', 'misses a file': 'failed' });
  expect(run.output).toMatch(/Could not resolve '\.\/missing' in .*a-broken\.cy\.js:1/);
  expect(run.output).toMatch(/at load[^]*b-throws\.cy\.js:2/);
  expect(run.output).toMatch(/We failed looking for this file at the path: .*gone\.html[^]*c\.cy\.tsx:5/);
  expect(run.exitCode).toBe(3);
});

it.each(['module', 'commonjs'])(
  'runs specs and a support file that export, in a %s package',
  async (type) => {
    const exportsOf = {
      'empty.cy.ts': 'export {};',
      'named.cy.js': 'export const name = 1;',
      'default.cy.tsx': 'export default 1;',
      'onward.cy.js': `export * from '../support/name.js';`,
      'common.cy.js': 'module.exports = 1;',
      'common.cy.cjs': 'exports.name = 1;',
      'module.cy.mjs': 'export default 1;',
    };
    const specs = Object.entries(exportsOf).map(([name, code]) => [
      `cypress/e2e/${name}`,
      `it('${name}', () => { cy.supported().should('equal', true); });\n${code}`,
    ]);
    const run = await runLeyland(
      {
        'package.json': JSON.stringify({ type }),
        'cypress.config.cjs': `module.exports = { e2e: { specPattern: 'cypress/e2e/*' } };`,
        'cypress/support/e2e.ts': `Cypress.Commands.add('supported', () => cy.wrap(true));\nexport {};`,
        'cypress/support/name.js': 'export const name = 1;',
        ...Object.fromEntries(specs),
      },
      ['run'],
    );
    expect(run.verdicts).toEqual(Object.fromEntries(Object.keys(exportsOf).map((name) => [name, 'passed'])));
  },
);

it('runs TypeScript in strict mode only where TypeScript would', async () => {
  const spec = (title: string): string => `it('${title}', () => { undeclared = 1; });`;
  const run = await runLeyland(
    {
      ...E2E_PROJECT,
      'tsconfig.json': '{}',
      'cypress/e2e/script.cy.ts': spec('a script'),
      'cypress/e2e/module.cy.ts': `${spec('a module')} export {};`,
      'cypress/e2e/strict/tsconfig.json': '{ "compilerOptions": { "strict": true } }',
      'cypress/e2e/strict/script.cy.ts': spec('a strict script'),
    },
    ['run'],
  );
  expect(run.verdicts).toEqual({ 'a script': 'passed', 'a module': 'failed', 'a strict script': 'failed' });
});

it("compiles specs with the project's file:preprocessor", async () => {
  const run = await runLeyland(
    {
      'cypress.config.js': `const fs = require('node:fs');
        module.exports = { e2e: { specPattern: '*.feature', supportFile: false, setupNodeEvents(on) {
          on('file:preprocessor', (file) => {
            file.on('close', () => {});
            const title = JSON.stringify(fs.readFileSync(file.filePath, 'utf8'));
            fs.writeFileSync(file.outputPath, 'it(' + title + ', () => { cy.wrap(1).should("equal", 1) })');
            return file.outputPath;
          });
        } } };`,
      'shop.feature': 'Buying a fig',
    },
    ['run'],
  );
  expect(run.verdicts).toEqual({ 'Buying a fig': 'passed' });
});

it('keeps only the sessions that are cached across specs, and loads modules in cy.origin', async () => {
  const port = await servePages();
  const spec = (setups: string[]): string => `it('runs ${setups.join(' and ')}', () => {
    window.setups = [];
    cy.session('cached', () => { setups.push('cached') }, { cacheAcrossSpecs: true });
    cy.session('plain', () => { setups.push('plain') });
    cy.wrap(setups).should('deep.equal', ${JSON.stringify(setups)});
  });`;
  const run = await runLeyland(
    {
      ...E2E_PROJECT,
      'cypress/e2e/a.cy.js': spec(['cached', 'plain']),
      'cypress/e2e/b.cy.js': spec(['plain']),
      'cypress/e2e/paths.js': `export const login = '/login';`,
      'cypress/e2e/c.cy.js': `it('requires', () => {
        cy.visit('/');
        cy.origin('http://127.0.0.1:${port}', () => {
          cy.visit(Cypress.require('./paths').login);
          cy.get('h1').should('have.text', '/login');
        });
      });`,
    },
    ['run', '--config', `baseUrl=http://localhost:${port},experimentalOriginDependencies=true`],
  );
  expect(run.verdicts).toEqual({
    'runs cached and plain': 'passed',
    'runs plain': 'passed',
    requires: 'passed',
  });
});

it('reaches another origin without cy.origin when chromeWebSecurity is off', async () => {
  const port = await servePages();
  const run = await runLeyland(
    {
      ...E2E_PROJECT,
      'cypress/e2e/a.cy.js': `it('crosses', () => {
        cy.visit('http://localhost:${port}/here');
        cy.visit('http://127.0.0.1:${port}/there');
        cy.get('h1').should('have.text', '/there');
      });`,
    },
    ['run', '--config', 'chromeWebSecurity=false'],
  );
  expect(run.verdicts).toEqual({ crosses: 'passed' });
});

it('moves between subdomains with injectDocumentDomain', async () => {
  const port = await servePages();
  const run = await runLeyland(
    {
      ...E2E_PROJECT,
      'cypress/e2e/a.cy.js': `it('crosses', () => {
        cy.visit('http://www.shop.localhost:${port}/here');
        cy.visit('http://pay.shop.localhost:${port}/there');
        cy.get('h1').should('have.text', '/there');
      });`,
    },
    ['run', '--config', 'injectDocumentDomain=true'],
  );
  expect(run.verdicts).toEqual({ crosses: 'passed' });
});
