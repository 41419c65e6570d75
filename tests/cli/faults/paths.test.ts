import { mkdirSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, runLeyland } from '../run-leyland.ts';

const APP = 'apps/my äpp [v2] (c++) 日本';
const STORE = 'node_modules/.pnpm';
const utf16 = (text: string): Buffer => Buffer.from(`\ufeff${text}`, 'utf16le');

/** A pnpm workspace that is reached through a link, whose app has a linked package and a linked folder of specs. */
function createMonorepo(): string {
  const root = createProject({
    'pnpm-workspace.yaml': 'packages: [apps/*, packages/*]',
    [`${STORE}/tree@1.0.0/node_modules/tree/index.js`]: `exports.tree = require('leaf');`,
    [`${STORE}/tree@1.0.0/node_modules/tree/package.json`]: '{ "name": "tree" }',
    [`${STORE}/leaf@1.0.0/node_modules/leaf/index.js`]: `module.exports = 'fig';`,
    'packages/ui/package.json': '{ "name": "@shop/ui", "main": "index.ts" }',
    'packages/ui/index.ts': `export const colour: string = 'green';`,
    'shared specs/linked.cy.js': `it('is linked', () => {});`,
    [`${APP}/package.json`]: '\ufeff{ "type": "module" }\r\n',
    [`${APP}/cypress.env.json`]: utf16('{\r\n"shop": "Zoë"\r\n}'),
    [`${APP}/cypress.config.ts`]: `\ufeffimport { colour } from '@shop/ui';\r
      const shared = { specPattern: 'specs\\\\**\\\\*.cy.js', supportFile: 'süpport+\\\\index.js' };\r
      export default {
        screenshotOnRunFailure: false,
        env: { colour },
        e2e: shared,
        component: { ...shared, additionalIgnorePattern: [], devServer: { bundler: 'vite' } },
      };`,
    [`${APP}/süpport+/index.js`]: `window.isSupported = true;`,
    [`${APP}/cypress/fixtures/mënu [1]+.json`]: utf16('{ "dish": "crème" }\r\n'),
    [`${APP}/specs/[id]/é (a+b) 100%.cy.js`]: `import { tree } from 'tree';
      import { colour } from '@shop/ui';
      it('imports', () => { expect([tree, colour, isSupported]).to.eql(['fig', Cypress.env('colour'), true]); });
      it('reads', () => { cy.fixture('mënu [1]+').should('eql', { dish: 'crème' }); expect(Cypress.env('shop')).to.eq('Zoë'); });
      it('fails', () => { throw new Error('no'); });`,
  });
  const links = {
    [`${STORE}/tree@1.0.0/node_modules/leaf`]: `${STORE}/leaf@1.0.0/node_modules/leaf`,
    [`${APP}/node_modules/tree`]: `${STORE}/tree@1.0.0/node_modules/tree`,
    [`${APP}/node_modules/@shop/ui`]: 'packages/ui',
    [`${APP}/specs/shared`]: 'shared specs',
    link: APP,
  };
  for (const [link, target] of Object.entries(links)) {
    mkdirSync(dirname(join(root, link)), { recursive: true });
    symlinkSync(join(root, target), join(root, link), 'junction');
  }
  return root;
}

test.each(['--component', '--e2e'])('%s runs with odd paths, links and encodings', async (testingType) => {
  const specs = 'specs\\[id]\\é (a+b) 100%.cy.js,specs/shared/linked.cy.js';

  const run = await runLeyland(join(createMonorepo(), 'link'), [
    'run',
    testingType,
    '--spec',
    specs,
    '--workers',
    '1',
  ]);

  expect(run.verdicts, run.output).toEqual({
    imports: 'passed',
    reads: 'passed',
    fails: 'failed',
    'is linked': 'passed',
  });
  expect(run.stdout).toContain('specs/[id]/é (a+b) 100%.cy.js:5:');
  expect(run.exitCode).toBe(1);
});
