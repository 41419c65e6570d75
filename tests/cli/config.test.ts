import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { runLeyland } from './run-leyland.ts';

// With no spec to run, these load the config and end without a browser.
const LOAD_ONLY = ['run', '--pass-with-no-tests'];

describe('loading', () => {
  test('TypeScript in a CommonJS package, with tsconfig paths, __dirname and require', async () => {
    const { output, exitCode, root } = await runLeyland(
      {
        'tsconfig.json':
          '{ "include": ["src"], "compilerOptions": { "paths": { "@tools/*": ["./tools/*"] } } } // comment',
        'cypress.config.ts': `
          import { defineConfig } from 'cypress';
          import { folder, Size } from '@tools/place';
          import transpiled, { named } from 'transpiled';
          const stage: string = 'qa';
          console.log(folder, Size.Large, require(\`./stages/\${stage}.json\`).host, require('./tools/late').late, transpiled, named);
          export default defineConfig({ e2e: { supportFile: false } });`,
        'tools/place.ts': 'export const folder: string = __dirname; export enum Size { Small, Large }',
        'tools/late.ts': 'export const late: string = "late";',
        'stages/qa.json': '{ "host": "qa.test" }',
        'node_modules/transpiled/index.js':
          'Object.assign(exports, { __esModule: true, default: "main", named: "named" });',
      },
      LOAD_ONLY,
    );
    expect(output).toContain(`${join(root, 'tools')} 1 qa.test late main named`);
    expect(exitCode).toBe(0);
  });

  test('ES modules, with import.meta, top-level await, computed imports and their own order', async () => {
    const { output, exitCode } = await runLeyland(
      {
        'package.json': '{ "type": "module" }',
        'cypress.config.js': `
          import './first.js';
          import { seen, shared } from 'shared-config';
          const __dirname = new URL('.', import.meta.url).pathname;
          const name = 'stage';
          const { stage } = await import(\`./\${name}.ts\`);
          console.log(seen, stage, __dirname.endsWith('/project/'));
          export default shared;`,
        'first.js': 'process.env.FIRST = "early";',
        'stage.ts': 'export const stage: string = "qa";',
        'node_modules/shared-config/package.json':
          '{ "type": "module", "exports": { "import": "./index.js" } }',
        'node_modules/shared-config/index.js': `import { defineConfig } from 'cypress';
          export const seen = process.env.FIRST;
          export const shared = defineConfig({ e2e: { supportFile: false } });`,
      },
      LOAD_ONLY,
    );
    expect(output).toContain('early qa true');
    expect(exitCode).toBe(0);
  });

  test('files that mix import with module.exports', async () => {
    const { output, exitCode } = await runLeyland(
      {
        'cypress.config.ts': `import { defineConfig } from 'cypress';
          import plugins from './plugins';
          module.exports = defineConfig({ e2e: { supportFile: false, setupNodeEvents: plugins } });`,
        'plugins.ts': `import { sep } from 'path'; module.exports = () => console.log('mixed', sep.length);`,
      },
      LOAD_ONLY,
    );
    expect(output).toContain('mixed 1');
    expect(exitCode).toBe(0);
  });

  test('a tsconfig.json whose base is missing, null for a default, and a circular value', async () => {
    const { output, exitCode } = await runLeyland(
      {
        'tsconfig.json': '{ "extends": "./.generated/tsconfig.json" }',
        'cypress.config.ts': `import { defineConfig } from 'cypress';
          const own: any = { name: 'loop' };
          own.self = own;
          module.exports = defineConfig({ own, taskTimeout: null, e2e: {
            supportFile: false,
            setupNodeEvents: (on, config) => console.log(config.own, config.taskTimeout),
          } });`,
      },
      LOAD_ONLY,
    );
    expect(output).toContain("{ name: 'loop' } 60000");
    expect(exitCode).toBe(0);
  });

  test('leyland.config wins, and an installed cypress gives its version without being loaded', async () => {
    const { output, exitCode } = await runLeyland(
      {
        'package.json': '{ "devDependencies": { "cypress": "^13.0.0" } }',
        'cypress.config.js': 'throw new Error("not this one");',
        'leyland.config.cjs': `module.exports = require('./base.cjs')({
          e2e: { setupNodeEvents: (on, config) => console.log(config.version, config.visibilityStrategy) },
        });`,
        'base.cjs': `module.exports = require('cypress').defineConfig;`,
        'node_modules/cypress/package.json': '{ "name": "cypress", "version": "16.1.0" }',
        'node_modules/cypress/index.js': 'throw new Error("too heavy");',
      },
      LOAD_ONLY,
    );
    expect(output).toContain('16.1.0 modern');
    expect(exitCode).toBe(0);
  });
});

test('each source of config overrides the ones before it', async () => {
  const { root, output } = await runLeyland(
    {
      'cypress.config.js': `module.exports = {
        viewportWidth: 1, viewportHeight: 1, taskTimeout: 1, execTimeout: 1, own: 'kept', defaultComandTimeout: 1,
        env: { a: 'file', b: 'file', c: 'file', d: 'file' },
        expose: { a: 'file', b: 'file' },
        e2e: {
          supportFile: false, viewportHeight: 2, taskTimeout: 2, execTimeout: 2,
          setupNodeEvents: (on, config) => require('fs').writeFileSync('seen.json', JSON.stringify(config)),
        },
      };`,
      'cypress.env.json': Buffer.from('\ufeff{\r\n"b": "json", "c": "json", "d": "json" }', 'utf16le'),
    },
    [...LOAD_ONLY, '--config', 'execTimeout=4', '--env', 'd=flag', '--expose', 'b=flag'],
    {
      env: {
        CYPRESS_TASK_TIMEOUT: '3',
        CYPRESS_EXEC_TIMEOUT: '3',
        CYPRESS_c: 'variable',
        CYPRESS_d: 'variable',
      },
    },
  );
  expect(JSON.parse(readFileSync(join(root, 'seen.json'), 'utf8'))).toMatchObject({
    viewportWidth: 1,
    viewportHeight: 2,
    taskTimeout: 3,
    execTimeout: 4,
    defaultCommandTimeout: 4000,
    own: 'kept',
    fixturesFolder: join(root, 'cypress/fixtures'),
    env: { a: 'file', b: 'json', c: 'variable', d: 'flag' },
    expose: { a: 'file', b: 'flag' },
  });
  expect(output).toContain('`defaultComandTimeout`. Did you mean `defaultCommandTimeout`?');
});

test.each([
  ['no config', {}, 'There is no leyland.config.* or cypress.config.*'],
  ['two configs', { 'cypress.config.js': '', 'cypress.config.ts': '' }, 'Found both'],
  ['a syntax error', { 'cypress.config.ts': '\nexport default {;' }, /cypress\.config\.ts:2:17/],
  ['a missing import', { 'cypress.config.mjs': 'import "./gone.js";' }, 'Cannot find "./gone.js"'],
  [
    'a config that throws',
    { 'cypress.config.ts': 'type A = 1;\n\nthrow new Error("no");' },
    /Error: no\n.*project.cypress\.config\.ts:3:7/,
  ],
  [
    'a wrong value',
    { 'cypress.config.js': 'module.exports = { e2e: { baseUrl: "localhost" } };' },
    'Expected `baseUrl` to be a full URL',
  ],
  [
    'a key of Cypress 9',
    { 'cypress.config.js': 'module.exports = { testFiles: "*" };' },
    'Use `specPattern`',
  ],
  ['no support file', { 'cypress.config.js': 'module.exports = { e2e: {} };' }, 'No support file matches'],
  ['no specs', { 'leyland.config.js': 'module.exports = { e2e: {} };' }, 'no spec files were found'],
  [
    'a setupNodeEvents that rejects',
    {
      'leyland.config.js':
        'module.exports = { e2e: { async setupNodeEvents() { throw new Error("no database"); } } };',
    },
    '`setupNodeEvents` in leyland.config.js failed.\n\nError: no database',
  ],
  [
    'a setupNodeEvents that never ends',
    { 'leyland.config.js': 'module.exports = { e2e: { setupNodeEvents: () => new Promise(() => {}) } };' },
    'a promise that never settles',
  ],
  [
    'a broken cypress.env.json',
    { 'leyland.config.js': '', 'cypress.env.json': '{\n"a": 1,\n}' },
    'at line 3, column 1',
  ],
  ['a config that exits with 0', { 'leyland.config.js': 'process.exit(0);' }, 'called `process.exit()`'],
])('%s gets one clear message', async (_name, files, message) => {
  const { stderr, exitCode } = await runLeyland(files, ['run']);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/dist.node|node:internal/);
  expect(exitCode).toBe(1);
});

test.each([
  ['conf/qa.config.js', 'conf'],
  ['conf/leyland.config.js', '.'],
])('the plugins of %s run in the folder %s, and all else in the project', async (configFile, folder) => {
  const spec = `it('reads', () => {
    cy.task('read').should('equal', '${folder}');
    cy.exec('cat place').its('stdout').should('equal', '.');
  });`;
  const run = await runLeyland(
    {
      [configFile]: `const read = () => require('fs').readFileSync('place', 'utf8');
        if (read() !== '${folder}') throw new Error('Loaded elsewhere');
        module.exports = {
          reporter: 'junit',
          reporterOptions: { mochaFile: 'out.xml' },
          e2e: { supportFile: false, setupNodeEvents: (on) => on('task', { read }) },
        };`,
      place: '.',
      'conf/place': 'conf',
      'cypress/e2e/a.cy.js': spec,
      'cypress/e2e/b.cy.js': spec,
    },
    ['run', '--config-file', configFile, '--workers', '2'],
  );

  expect(run.results?.totals, run.output).toMatchObject({ passed: 2, failed: 0 });
  expect(existsSync(join(run.root, 'out.xml'))).toBe(true);
});
