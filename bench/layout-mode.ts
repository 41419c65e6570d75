// Measures layout mode on the corpus: baselines from Chromium, compared under other font hinting and in Firefox.
// Usage: layout-mode.ts [--settings none,slight,medium,firefox] [--folder DIR]
import { readFileSync, rmSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import type { ResultsFile } from '../src/host/results/result-files.ts';
import { type Case, htmlOf, pageOf } from '../tests/cli/visual/corpus/case.ts';
import { HARMLESS_CHANGES } from '../tests/cli/visual/corpus/harmless-changes.ts';
import { REAL_CHANGES } from '../tests/cli/visual/corpus/real-changes.ts';
import { serveCorpus } from '../tests/cli/visual/corpus/server.ts';
import { specOf } from '../tests/cli/visual/corpus/spec.ts';
import { LEYLAND, runNode } from './measure.ts';
import { DEFAULT_FOLDER, writeFiles } from './snapshot-tools.ts';

const { values: flags } = parseArgs({
  options: {
    settings: { type: 'string', default: 'none,slight,medium,firefox' },
    folder: { type: 'string', default: DEFAULT_FOLDER },
  },
});
const folder = join(resolve(flags.folder), 'layout');

const PROSE = 'The quick brown fox jumps over the lazy dog, and then it walks back home. ';
const unchanged = (name: string, inside: string): Case => ({ name, both: { inside }, after: {} });
const pages = new Map(
  [...REAL_CHANGES, ...HARMLESS_CHANGES].map((example) => [htmlOf(pageOf(example, 'before')), example]),
);
const UNCHANGED: Case[] = [
  ...[...pages.values()]
    .filter((example) => !example.blackout)
    .map((example) => ({
      ...example,
      both: pageOf(example, 'before'),
      before: {},
      after: {},
      cause: undefined,
    })),
  ...[1, 2, 3, 5, 8].map((count) =>
    unchanged(`${count} wrapping sentences`, `<p>${PROSE.repeat(count)}</p>`),
  ),
  unchanged('links in wrapping text', `<p>${`${PROSE}<a href="/">More</a> `.repeat(4)}</p>`),
  unchanged('a table', `<table>${'<tr><th>Region<td>Northern Europe<td>1,234.50'.repeat(4)}</table>`),
  unchanged(
    'form controls',
    '<label>Size <select><option>Large</select></label><textarea>Note</textarea><input type="range">',
  ),
];
const cases = [...REAL_CHANGES, ...UNCHANGED];
const server = await serveCorpus(cases);

rmSync(folder, { recursive: true, force: true });
writeFiles(folder, {
  'package.json': '{}',
  'cypress.config.js': `module.exports = { screenshotOnRunFailure: false, e2e: { supportFile: false, setupNodeEvents(on) {
    on('before:browser:launch', ({ family }, options) => {
      if (family === 'chromium') options.args.push('--font-render-hinting=' + process.env.HINTING);
      return options;
    });
  } } };`,
});

async function run(version: 'before' | 'after', setting: string): Promise<ResultsFile['specs'][number]> {
  writeFiles(folder, { 'cypress/e2e/corpus.cy.js': specOf(cases, version, { mode: 'layout' }) });
  const browser = setting === 'firefox' ? ['--browser', setting] : [];
  await runNode(folder, [LEYLAND, 'run', '--config', `baseUrl=${server.origin}`, ...browser], {
    env: { HINTING: setting },
  });
  return (JSON.parse(readFileSync(join(folder, '.leyland/results.json'), 'utf8')) as ResultsFile).specs[0]!;
}

await run('before', 'full');
for (const setting of flags.settings.split(',')) {
  const { tests } = await run('after', setting);
  const verdicts = cases.map((example, index) => ({
    ...example,
    message: tests[index]!.attempts[0]?.error?.message,
  }));
  const missed = verdicts.filter(({ cause, message }) => cause && !message);
  const alarms = verdicts.filter(({ cause, message }) => !cause && message);
  console.log(
    `${setting}: missed ${missed.length} of ${REAL_CHANGES.length}, false alarms ${alarms.length} of ${UNCHANGED.length}`,
  );
  for (const { name } of missed) console.log(`  missed: ${name}`);
  for (const { name, message } of alarms)
    console.log(`  false alarm: ${name}:${message!.split('\n').slice(1, 3).join(';')}`);
}
server.close();
