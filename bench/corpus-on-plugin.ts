// Runs the corpus of visual changes on Cypress with the plugin.
// Usage: corpus-on-plugin.ts [--folder DIR]
import { readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { HARMLESS_CHANGES } from '../tests/cli/visual/corpus/harmless-changes.ts';
import { REAL_CHANGES } from '../tests/cli/visual/corpus/real-changes.ts';
import { serveCorpus } from '../tests/cli/visual/corpus/server.ts';
import { specOf } from '../tests/cli/visual/corpus/spec.ts';
import { runNode } from './measure.ts';
import { DEFAULT_FOLDER, installRunners, PLUGIN_FILES, writeFiles } from './snapshot-tools.ts';

const { values: flags } = parseArgs({ options: { folder: { type: 'string', default: DEFAULT_FOLDER } } });
const { cypress } = installRunners(resolve(flags.folder));
const folder = join(resolve(flags.folder), 'corpus');
const cases = [...REAL_CHANGES, ...HARMLESS_CHANGES];
const server = await serveCorpus(cases);

rmSync(folder, { recursive: true, force: true });
writeFiles(folder, {
  ...PLUGIN_FILES,
  'package.json': '{}',
});

/** The message of each case that failed, by its index. */
async function failuresOn(version: 'before' | 'after'): Promise<Map<number, string>> {
  writeFiles(folder, { 'cypress/e2e/corpus.cy.js': specOf(cases, version) });
  const reporter = ['--reporter', 'junit', '--reporter-options', 'mochaFile=report.xml'];
  await runNode(folder, [cypress, 'run', '--config', `baseUrl=${server.origin}`, ...reporter]);
  const failures = readFileSync(join(folder, 'report.xml'), 'utf8').matchAll(
    /classname="(\d+) [^>]*[^/]>\s*<failure message="([^"]*)/g,
  );
  return new Map(Array.from(failures, ([, index, message]) => [Number(index), message!]));
}

function printScore(setting: string, fails: (index: number) => boolean): void {
  const missed = cases.filter(({ cause }, index) => cause && !fails(index)).map(({ name }) => name);
  const alarms = cases.filter(({ cause }, index) => !cause && fails(index)).map(({ name }) => name);
  console.log(`${setting}\n  missed ${missed.length} of ${REAL_CHANGES.length}: ${missed.join('; ')}`);
  console.log(`  false alarms ${alarms.length} of ${HARMLESS_CHANGES.length}: ${alarms.join('; ')}`);
}

const broken = await failuresOn('before');
console.log(
  `The plugin made no baseline for: ${[...broken.keys()].map((index) => cases[index]!.name).join('; ')}`,
);
const failures = await failuresOn('after');
printScore('The plugin at its defaults', (index) => failures.has(index));
printScore(
  'The plugin at 3%',
  (index) => failures.has(index) && !(Number(/Image was ([\d.e-]+)%/.exec(failures.get(index)!)?.[1]) <= 3),
);
server.close();
