// Runs the conformance specs on Leyland, or on real Cypress with --cypress, and checks every verdict.
// A test must pass unless its title holds [failed], [skipped] or [pending].
// Usage: check.ts [--cypress] [--component | --e2e] [--browser NAME] [spec or glob ...]
import { execSync, spawnSync } from 'node:child_process';
import { existsSync, readFileSync, rmSync } from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { globSync } from 'tinyglobby';

const project = import.meta.dirname;
const { values: flags, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    cypress: { type: 'boolean' },
    component: { type: 'boolean' },
    e2e: { type: 'boolean' },
    browser: { type: 'string' },
  },
});

function specsOf(testingType) {
  // Specs under beyond/ use features that Cypress 14.5.4 lacks.
  const folders = flags.cypress ? [testingType] : [testingType, `beyond/${testingType}`];
  return globSync(positionals.length ? positionals : '**', { cwd: project, ignore: '**/node_modules' })
    .filter((file) => /\.cy\.[jt]sx?$/.test(file) && folders.some((folder) => file.startsWith(`${folder}/`)))
    .toSorted();
}

async function runOnCypress(testingType, specs) {
  if (!existsSync(join(project, 'node_modules/cypress')))
    execSync('npm install', { cwd: project, stdio: 'inherit' });
  process.env.ON_REAL_CYPRESS = '1';
  const cypress = createRequire(join(project, 'package.json'))('cypress');
  const spec = specs.map((file) => join(project, file)).join(',');
  const result = await cypress.run({ project, testingType, spec, browser: flags.browser, quiet: true });
  if (!result.runs) throw new Error(result.message);
  return result.runs.flatMap((run) =>
    run.tests.map((test) => ({ spec: run.spec.relative, titlePath: test.title, state: test.state })),
  );
}

function runOnLeyland(testingType, specs) {
  const resultsFile = join(project, '.leyland/results.json');
  rmSync(resultsFile, { force: true });
  const command = [
    join(project, '../../bin/leyland.js'),
    'run',
    `--${testingType}`,
    '--spec',
    specs.join(','),
  ];
  if (flags.browser) command.push('--browser', flags.browser);
  spawnSync(process.execPath, command, { cwd: project, stdio: 'inherit' });
  return JSON.parse(readFileSync(resultsFile, 'utf8')).specs.flatMap(({ spec, tests, error }) => [
    ...tests.map((test) => ({ spec: spec.relative, titlePath: test.titlePath, state: test.state })),
    ...(error ? [{ spec: spec.relative, titlePath: [error.message], state: 'failed' }] : []),
  ]);
}

const verdicts = [];
for (const testingType of ['component', 'e2e'].filter(
  (type) => flags[type] || !(flags.component || flags.e2e),
)) {
  const specs = specsOf(testingType);
  if (specs.length === 0) continue;
  const tests = await (flags.cypress ? runOnCypress : runOnLeyland)(testingType, specs);
  const silent = specs.filter((spec) => !tests.some((test) => test.spec === spec));
  verdicts.push(...tests, ...silent.map((spec) => ({ spec, titlePath: ['has no tests'], state: 'failed' })));
}

const expectedState = (test) => /\[(failed|skipped|pending)\]/.exec(test.titlePath.at(-1))?.[1] ?? 'passed';
const wrong = verdicts.filter((test) => test.state !== expectedState(test));
const provingFailure = verdicts.filter((test) => /^fails |\[failed\]$/.test(test.titlePath.at(-1)));

for (const test of wrong) {
  console.log(
    `WRONG VERDICT ${test.spec}: ${test.titlePath.join(' > ')}: ${test.state}, not ${expectedState(test)}`,
  );
}
console.log(
  `${verdicts.length} verdicts on ${flags.cypress ? 'Cypress' : 'Leyland'}, ${provingFailure.length} of them proving a failure`,
);
console.log(`conformance: ${verdicts.length - wrong.length} passed, ${wrong.length} failed`);
process.exitCode = wrong.length > 0 || verdicts.length === 0 ? 1 : 0;
