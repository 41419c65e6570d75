// Times unchanged image snapshots on Leyland, on Cypress with the plugin, and on Playwright's toHaveScreenshot.
// Usage: snapshots.ts [--runners leyland,playwright,cypress] [--files 20] [--runs 5] [--folder DIR]
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { availableParallelism, cpus } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { memoryOfTree } from './process-tree.ts';
import { RUNNERS as COMPONENT_RUNNERS } from './runners.ts';
import { DEFAULT_FOLDER, installRunners, LEYLAND, runNode } from './snapshot-tools.ts';
import { pageNumbered, TESTS_PER_FILE, writeWorkload } from './snapshots-workload.ts';

const { values: flags } = parseArgs({
  options: {
    runners: { type: 'string', default: 'leyland,playwright,cypress' },
    files: { type: 'string', default: '20' },
    runs: { type: 'string', default: '5' },
    folder: { type: 'string', default: DEFAULT_FOLDER },
  },
});
const folder = join(resolve(flags.folder), `${flags.files}-files`);
const tests = Number(flags.files) * TESTS_PER_FILE;
const { cypress, playwright } = installRunners(resolve(flags.folder));

const server = createServer(({ url }, response) =>
  response.setHeader('content-type', 'text/html').end(pageNumbered(Number(url!.slice(1)) || 0)),
);
await once(server.listen(0, '127.0.0.1'), 'listening');
const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
writeWorkload(folder, Number(flags.files), baseUrl);

const run = ['run', '--config', `baseUrl=${baseUrl}`];
const update = ['--env', 'updateSnapshots=true'];
const RUNNERS: Record<string, { command: string[]; update: string[]; passed: RegExp }> = {
  leyland: { command: [LEYLAND, ...run], update, passed: COMPONENT_RUNNERS.leyland!.passed },
  playwright: { command: [playwright, 'test'], update: ['--update-snapshots'], passed: /(\d+) passed/ },
  cypress: { command: [cypress, ...run], update, passed: COMPONENT_RUNNERS.cypress!.passed },
};
const names = flags.runners.split(',');
const unknown = names.find((name) => !RUNNERS[name]);
if (unknown) throw new Error(`Unknown runner "${unknown}". Choose from ${Object.keys(RUNNERS).join(', ')}.`);

/** The run that writes the baselines also warms the caches. Sampling memory takes time, so a timed run has none. */
async function runOnce(name: string, purpose: 'baselines' | 'seconds' | 'megabytes'): Promise<number> {
  const { command, update, passed } = RUNNERS[name]!;
  let peak = 0;
  const sample = (pid: number): void => void (peak = Math.max(peak, memoryOfTree(pid)));
  const startedAt = performance.now();
  const output = await runNode(folder, purpose === 'baselines' ? [...command, ...update] : command, {
    sample: purpose === 'megabytes' && process.platform === 'linux' ? sample : undefined,
  });
  if (Number(passed.exec(output)?.[1]) !== tests)
    throw new Error(`${name} did not pass ${tests} tests:\n${output.slice(-4000)}`);
  return purpose === 'megabytes' ? peak : (performance.now() - startedAt) / 1000;
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

const results = new Map(names.map((name) => [name, [] as number[]]));
for (const name of names) await runOnce(name, 'baselines');
for (let round = 0; round < Number(flags.runs); round++)
  for (const [name, seconds] of results) seconds.push(await runOnce(name, 'seconds'));

console.log(`${tests} unchanged snapshots in ${flags.files} files, ${flags.runs} runs`);
console.log(`${availableParallelism()} cores (${cpus()[0]?.model}), Node ${process.version}\n`);
console.log('| Runner | Median | Range | Ratio to Leyland | Peak memory |\n|---|---|---|---|---|');
const reference = results.get('leyland');
for (const [name, seconds] of results) {
  const megabytes = await runOnce(name, 'megabytes');
  const cells = [
    name,
    `${median(seconds).toFixed(2)} s`,
    `${Math.min(...seconds).toFixed(2)} to ${Math.max(...seconds).toFixed(2)} s`,
    reference ? (median(seconds) / median(reference)).toFixed(2) : '',
    megabytes ? `${Math.round(megabytes)} MB` : '',
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
server.close();
