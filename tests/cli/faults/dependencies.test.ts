// LEYLAND_VITE_TOOLCHAIN=vite8-react19 runs this on another major version of Vite.
import { expect, test } from 'vitest';
import { useToolchain } from '../../toolchains/toolchain.ts';
import { COMPONENT_PROJECT, createProject, runLeyland } from '../run-leyland.ts';
import { errorsOf } from './errors-of.ts';

test('with a cold cache, a dependency that Vite cannot pre-bundle fails only the specs that import it', async () => {
  const root = createProject({
    ...COMPONENT_PROJECT,
    'node_modules/incomplete/package.json': '{ "name": "incomplete", "type": "module" }',
    'node_modules/incomplete/index.js': `export { fig } from './gone.js';`,
    'node_modules/garbled/package.json': '{ "name": "garbled", "type": "module" }',
    'node_modules/garbled/index.js': `export const = 1;`,
    'node_modules/sound/package.json': '{ "name": "sound" }',
    'node_modules/sound/index.js': `exports.fig = 'fig';`,
    'a.cy.js': `import { fig } from 'incomplete';\nit('never runs', () => fig);`,
    'b.cy.js': `it('imports what no scan can see', { defaultCommandTimeout: 60000 }, () => {
      const path = './late.js';
      return import(/* @vite-ignore */ path);
    });`,
    'late.js': `import 'garbled';`,
    'c.cy.js': `it('imports nothing', () => {});`,
    'd.cy.js': `import { fig } from 'sound';\nit('alone imports a sound one', () => { expect(fig).to.equal('fig'); });`,
  });
  if (process.env.LEYLAND_VITE_TOOLCHAIN) await useToolchain(process.env.LEYLAND_VITE_TOOLCHAIN, root);

  const run = await runLeyland(root, ['run', '--component', '--workers', '2']);

  expect(run.verdicts, run.output).toEqual({
    'imports what no scan can see': 'failed',
    'imports nothing': 'passed',
    'alone imports a sound one': 'passed',
  });
  expect(errorsOf(run)['a.cy.js']).toContain('./gone.js');
  expect(run.stderr).toContain('Vite cannot pre-bundle incomplete');
  expect(run.results!.totals).toMatchObject({ tests: 3, failed: 2 });
});
