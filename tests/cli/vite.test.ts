import { createServer } from 'node:http';
import { describe, expect, it, onTestFinished } from 'vitest';
import { COMPONENT_PROJECT, createProject, type Run, runLeyland, writeFiles } from './run-leyland.ts';

const RUN = ['run', '--component'];

const placesOf = (run: Run) =>
  Object.fromEntries(
    run.results!.specs.map(({ spec, error, tests }) => {
      const frame = (error ?? tests[0]?.attempts[0]?.error)?.codeFrame;
      return [spec.baseName, frame && `${frame.file}:${frame.line}`];
    }),
  );

describe('Vite', () => {
  it('fails a broken spec alone, with file and line', async () => {
    const run = await runLeyland(
      {
        ...COMPONENT_PROJECT,
        'src/fruit.ts': `type Name = string;\n\nexport function fig(): Name {\n  throw new Error('not ripe');\n}`,
        'src/jsx.cy.jsx': `it('a', () => {\n  cy.mount(<p></b>);\n});`,
        'src/syntax.cy.js': `let a;\n\nlet a;`,
        'src/import.cy.js': `\nimport './absent.js';`,
        'src/export.cy.ts': `type A = 1;\n\nimport { kiwi } from './fruit.ts';\nkiwi();`,
        'src/throws.cy.js': `import { fig } from './fruit.ts';\nit('throws', () => { fig(); });`,
        'src/[sound] ü+.cy.js': `it('is sound', () => {});`,
      },
      RUN,
    );

    expect(placesOf(run)).toEqual({
      'jsx.cy.jsx': 'src/jsx.cy.jsx:2',
      'syntax.cy.js': 'src/syntax.cy.js:3',
      'import.cy.js': 'src/import.cy.js:2',
      'export.cy.ts': 'src/export.cy.ts:3',
      'throws.cy.js': 'src/fruit.ts:4',
      '[sound] ü+.cy.js': undefined,
    });
    expect(run.stderr).toBe('');
    expect(run.verdicts['is sound']).toBe('passed');
    expect(run.exitCode).toBe(5);
  });

  it('reports each test once when a dependency turns up late', async () => {
    const run = await runLeyland(
      {
        ...COMPONENT_PROJECT,
        'a.cy.js': `import { version } from 'react';
          it('first', () => {});
          it('imports what no scan can see', { defaultCommandTimeout: 60000 }, async () => {
            const path = './late.js';
            expect((await import(/* @vite-ignore */ path)).version).to.equal(version);
          });`,
        'late.js': `export { version } from 'react-dom';\nimport 'react-dom/client';`,
      },
      RUN,
    );
    expect(run.results!.totals).toMatchObject({ tests: 2, passed: 2, failed: 0 });
  });

  it("keeps the project's proxy, middleware, plugins and index page working", async () => {
    const backEnd = createServer((_, response) => response.end('from the back end')).listen(0, '127.0.0.1');
    onTestFinished(() => void backEnd.close());
    await new Promise((resolve) => backEnd.once('listening', resolve));

    const run = await runLeyland(
      {
        ...COMPONENT_PROJECT,
        'vite.config.js': `throw new Error('viteConfig replaces this file');`,
        'cypress.config.js': `const plugin = {
          name: 'own',
          apply: 'serve',
          resolveId: (id) => ({ 'virtual:fruit': '\\0fruit', 'served': '/served.js' })[id],
          load: (id) => (id === '\\0fruit' ? 'export default "fig"' : null),
          configureServer(server) {
            server.middlewares.use('/served.js', (_, response) => {
              response.setHeader('content-type', 'text/javascript').end('export default "served"');
            });
          },
        };
        export default { component: { devServerPublicPathRoute: '', devServer: { bundler: 'vite', viteConfig: async () => ({
          plugins: [plugin],
          define: { FLAVOUR: '"sweet"' },
          server: { proxy: { '/api': 'http://127.0.0.1:${(backEnd.address() as { port: number }).port}' } },
        }) } } };`,
        'cypress/support/component-index.html': `<html><head>
          <link rel="stylesheet" href="/theme.css"><script type="module" src="/store.js"></script>
        </head><body><div data-cy-root></div></body></html>`,
        'public/theme.css': 'body { color: rgb(1, 2, 3); }',
        'store.js': 'window.stores = (window.stores ?? 0) + 1;',
        'old.js': 'export const old = <b>old</b>;',
        'packed.cy.js': `import fruit from 'virtual:fruit';
          import { old } from './old.js';
          it('plugins', () => { expect([fruit, FLAVOUR, old.type]).to.deep.equal(['fig', 'sweet', 'b']); });
          it('proxy', async () => { expect(await (await fetch('/api/x')).text()).to.equal('from the back end'); });
          it('index page', () => { cy.get('body').should('have.css', 'color', 'rgb(1, 2, 3)'); });
          it('lazy middleware module', async () => { expect((await import('served')).default).to.equal('served'); });`,
        'middleware.cy.js': `import text from 'served';
          it('middleware module', () => { expect(text).to.equal('served'); });`,
        'shared.cy.js': `import './store.js';
          it('module of the index page', () => { expect(window.stores).to.equal(1); });`,
      },
      RUN,
    );
    expect(run.results!.totals, run.output).toMatchObject({ passed: 6, failed: 0 });
  });

  it('never serves a stale module from its cache', async () => {
    const root = createProject({
      ...COMPONENT_PROJECT,
      'vite.config.js': `export default { define: { SIZE: '"small"' } };`,
      'a.cy.ts': `import { fruit } from './fruit';\nit(SIZE + ' ' + fruit, () => {});`,
      'fruit.ts': `export const fruit = 'fig';`,
    });
    const titleAfter = async (files: Record<string, string>) => {
      writeFiles(root, files);
      return Object.keys((await runLeyland(root, RUN)).verdicts)[0];
    };

    expect(await titleAfter({})).toBe('small fig');
    expect(await titleAfter({ 'fruit.ts': `export const fruit = 'yam';` })).toBe('small yam');
    expect(await titleAfter({ 'fruit.js': `export const fruit = 'nut';` })).toBe('small nut');
    expect(await titleAfter({ 'vite.config.js': `export default { define: { SIZE: '"large"' } };` })).toBe(
      'large nut',
    );
  });
});
