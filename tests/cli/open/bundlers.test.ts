import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { type Files, REPOSITORY } from '../run-leyland.ts';
import { eventually, OpenRunner } from './open-runner.ts';

const WEBPACK: Files = {
  'cypress.config.js': `module.exports = {
    component: { supportFile: false, specPattern: 'src/*.spec.js', devServer: { bundler: 'webpack', webpackConfig: {} } },
  };`,
};

const BUILT_IN: Files = {
  'cypress.json':
    '{ "supportFile": false, "component": { "componentFolder": "src", "testFiles": "*.spec.js" } }',
};

const SPEC = `import { answer } from './answer.js'; it('answers', () => { expect(answer).to.eq(42); });`;

test.each([
  ['webpack', WEBPACK],
  ['the built-in bundler', BUILT_IN],
])('%s serves saved, broken and new files, under open() of the module API', async (_name, project) => {
  const runner = new OpenRunner();
  onTestFinished(() => runner.close());
  await runner.prepare({ ...project, 'src/a.spec.js': SPEC, 'src/answer.js': 'export const answer = 41;' });
  const options = { testingType: 'component', browserEndpoint: runner.endpoint, spec: 'src/a.spec.js' };
  const api = pathToFileURL(join(REPOSITORY, 'dist/node/index.js'));
  await runner.start([
    '-e',
    `import('${api}').then(({ open }) => open(${JSON.stringify(options)})).then(() => console.log('closed'))`,
  ]);
  await eventually(() => runner.results).toEqual(['src/a.spec.js  1 failed']);

  await runner.resultsOf(() => runner.save({ 'src/answer.js': 'export const = ;' }));
  await eventually(() => runner.page.getByRole('group', { name: 'Error' }).textContent()).toContain(
    'answer.js',
  );
  expect(await runner.resultsOf(() => runner.save({ 'src/answer.js': 'export const answer = 42;' }))).toEqual(
    ['src/a.spec.js  1 passed'],
  );

  runner.save({ 'src/b.spec.js': SPEC });
  expect(await runner.resultsOf(() => runner.choose('src/b.spec.js'))).toEqual(['src/b.spec.js  1 passed']);

  await runner.page.close();
  expect(await runner.exitCode).toBe(0);
  expect(runner.output).toContain('closed');
});
