// Times `leyland stories` against @storybook/test-runner on one built Storybook, and switching story against visiting it.
// Usage: stories.ts [--runners leyland,test-runner] [--files 20] [--runs 5] [--folder DIR]
import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs, stripVTControlCharacters } from 'node:util';
import sirv from 'sirv';
import { memoryOfTree } from './process-tree.ts';
import { browserPath } from './runners.ts';
import { PACKAGES, STORIES_PER_FILE, writeWorkload } from './stories-workload.ts';

const LEYLAND = join(import.meta.dirname, '../bin/leyland.js');
const SWITCHED_FILES = 4;

const { values: flags } = parseArgs({
  options: {
    runners: { type: 'string', default: 'leyland,test-runner' },
    files: { type: 'string', default: '20' },
    runs: { type: 'string', default: '5' },
    folder: { type: 'string', default: join(tmpdir(), 'leyland-bench-stories') },
  },
});
const parent = resolve(flags.folder);
const folder = join(parent, `${flags.files}-files`);
const built = join(folder, 'storybook-static');
const stories = Number(flags.files) * STORIES_PER_FILE;
const env = { BROWSER_PATH: browserPath(), STORYBOOK_DISABLE_TELEMETRY: '1', ...process.env };
const bin = (name: string): string => join(parent, 'node_modules/.bin', name);

function setUp(): void {
  mkdirSync(parent, { recursive: true });
  if (!existsSync(join(parent, 'node_modules'))) {
    writeFileSync(join(parent, 'package.json'), JSON.stringify(PACKAGES));
    execSync('npm install --ignore-scripts --legacy-peer-deps', { cwd: parent, stdio: 'inherit' });
  }
  writeWorkload(folder, Number(flags.files));
  if (!existsSync(join(built, 'iframe.html')))
    execFileSync(process.execPath, [bin('storybook'), 'build', '--quiet'], { cwd: folder, env });
}

setUp();
// Both runners get the same server, which lets the browser cache, and a worker for each core.
const server = createServer(sirv(built, { maxAge: 3600 })).listen(0, '127.0.0.1');
await once(server, 'listening');
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

const RUNNERS: Record<string, { command: string[]; passed: RegExp }> = {
  leyland: { command: [LEYLAND, 'stories', url, '--no-snapshots'], passed: /^Tests +(\d+) passing/m },
  'test-runner': {
    command: [bin('test-storybook'), '--url', url, `--maxWorkers=${availableParallelism()}`],
    passed: /^Tests: +(\d+) passed/m,
  },
};
const names = flags.runners.split(',');
const unknown = names.find((name) => !RUNNERS[name]);
if (unknown) throw new Error(`Unknown runner "${unknown}". Choose from ${Object.keys(RUNNERS).join(', ')}.`);

async function runNode(command: string[], sample?: (pid: number) => void): Promise<string> {
  const child = spawn(process.execPath, command, { cwd: folder, env });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const sampler = sample && setInterval(() => sample(child.pid!), 200);
  const [code] = await once(child, 'close');
  clearInterval(sampler);
  if (code !== 0) throw new Error(`${command.join(' ')} failed:\n${output.slice(-4000)}`);
  return stripVTControlCharacters(output);
}

/** Sampling memory takes time, so a run is either timed or sampled. */
async function runOnce(name: string, measure: 'seconds' | 'megabytes'): Promise<number> {
  const { command, passed } = RUNNERS[name]!;
  let peak = 0;
  const sample = (pid: number): void => void (peak = Math.max(peak, memoryOfTree(pid)));
  const startedAt = performance.now();
  const output = await runNode(
    command,
    measure === 'megabytes' && process.platform === 'linux' ? sample : undefined,
  );
  if (Number(passed.exec(output)?.[1]) !== stories)
    throw new Error(`${name} did not pass ${stories} stories:\n${output.slice(-4000)}`);
  return measure === 'seconds' ? (performance.now() - startedAt) / 1000 : peak;
}

async function timeSwitching(): Promise<{ visit: number; switch: number }> {
  const files = Array.from({ length: Math.min(SWITCHED_FILES, Number(flags.files)) }, (_, file) => file);
  const ids = files.flatMap((file) => [0, 1, 3, 4, 6, 7, 9].map((index) => `basket${file}--case-${index}`));
  await runNode([LEYLAND, 'run', '--config', `baseUrl=${url}`, '--env', JSON.stringify({ ids })]);
  return JSON.parse(readFileSync(join(folder, 'switching.json'), 'utf8'));
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

const results = new Map(names.map((name) => [name, { seconds: [] as number[], megabytes: 0 }]));
const switching: { visit: number; switch: number }[] = [];
// This round also warms the caches.
for (const [name, result] of results) result.megabytes = await runOnce(name, 'megabytes');
for (let round = 0; round < Number(flags.runs); round++) {
  for (const [name, { seconds }] of results) seconds.push(await runOnce(name, 'seconds'));
  switching.push(await timeSwitching());
}
server.close();

const reference = results.get('test-runner');
console.log(`${stories} stories in ${flags.files} files, no snapshots, ${flags.runs} runs`);
console.log(`${availableParallelism()} cores (${cpus()[0]?.model}), Node ${process.version}\n`);
console.log('| Runner | Median | Range | Ratio to test-runner | Peak memory |\n|---|---|---|---|---|');
for (const [name, { seconds, megabytes }] of results) {
  const cells = [
    name,
    `${median(seconds).toFixed(2)} s`,
    `${Math.min(...seconds).toFixed(2)} to ${Math.max(...seconds).toFixed(2)} s`,
    reference ? (median(seconds) / median(reference.seconds)).toFixed(2) : '',
    megabytes ? `${Math.round(megabytes)} MB` : '',
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
const visit = median(switching.map((times) => times.visit));
const switched = median(switching.map((times) => times.switch));
console.log(
  `\nA story takes ${visit.toFixed(0)} ms by cy.visit and ${switched.toFixed(0)} ms by cy.loadStory: ` +
    `${(visit / switched).toFixed(1)} times as fast.`,
);
