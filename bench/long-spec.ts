// Repeats the ten tests of one spec 200 times in one file, and compares the last hundred with the first.
// Usage: long-spec.ts [--runs 3] [--folder DIR]
// It uses the workload of run.ts, so run that first.
import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import type { ResultsFile } from '../src/host/results/result-files.ts';
import { LEYLAND, median, PASSED, printTable, runNode, timeCells } from './measure.ts';
import { DEFAULT_FOLDER, existingWorkload, ONE_SPEC } from './runners.ts';

const TESTS = 2000;
const LONG_SPEC = 'src/w0/long.jsx';

const { values: flags } = parseArgs({
  options: { runs: { type: 'string', default: '3' }, folder: { type: 'string', default: DEFAULT_FOLDER } },
});
const folder = existingWorkload(flags.folder, '0');

/** The seconds that each hundred tests took, with what lies between the tests. */
async function timeHundreds(): Promise<number[]> {
  const command = [LEYLAND, 'run', '--component', '--config', `specPattern=${LONG_SPEC}`];
  const output = await runNode(folder, command);
  if (Number(PASSED.leyland.exec(output)?.[1]) !== TESTS) throw new Error(output.slice(-4000));
  const { specs }: ResultsFile = JSON.parse(readFileSync(join(folder, '.leyland/results.json'), 'utf8'));
  const attempts = specs[0]!.tests.map((test) => test.attempts[0]!);
  return Array.from({ length: TESTS / 100 }, (_, index) => {
    const last = attempts[index * 100 + 99]!;
    return (last.startedAt + last.duration - attempts[index * 100]!.startedAt) / 1000;
  });
}

const source = readFileSync(join(folder, ONE_SPEC), 'utf8');
writeFileSync(
  join(folder, LONG_SPEC),
  source.replace('describe(', `for (let i = 0; i < ${TESTS / 10}; i++) describe(`),
);
const runs: number[][] = [];
try {
  for (let round = 0; round < Number(flags.runs); round++) runs.push(await timeHundreds());
} finally {
  rmSync(join(folder, LONG_SPEC));
}

const timesOf = (index: number): number[] => runs.map((hundreds) => hundreds.at(index)!);
printTable(`${TESTS} tests in one spec, ${flags.runs} runs`, [
  ['Hundred', 'Median', 'Range', 'Ratio to the first'],
  ...Object.entries({ first: 0, second: 1, last: -1 }).map(([name, index]) => [
    name,
    ...timeCells(timesOf(index)),
    (median(timesOf(index)) / median(timesOf(0))).toFixed(2),
  ]),
]);
