// Times whole processes on a generated workload, in turn, and prints medians, ratios to Jest and peak memory.
// Usage: run.ts [--runners leyland,jest,vitest,cypress] [--files 20] [--modules 0] [--runs 5]
//               [--one-spec] [--cold] [--folder DIR]
import { execFileSync, execSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { copyFileSync, existsSync, mkdirSync, rmSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs, stripVTControlCharacters } from 'node:util';
import { memoryOfTree } from './process-tree.ts';
import { browserPath, CACHE_FOLDERS, RUNNERS } from './runners.ts';

const TESTS_PER_FILE = 10;

const { values: flags } = parseArgs({
  options: {
    runners: { type: 'string', default: 'leyland,jest,vitest' },
    files: { type: 'string', default: '20' },
    modules: { type: 'string', default: '0' },
    runs: { type: 'string', default: '5' },
    'one-spec': { type: 'boolean', default: false },
    cold: { type: 'boolean', default: false },
    folder: { type: 'string', default: join(tmpdir(), 'leyland-bench') },
  },
});
const names = flags.runners.split(',');
const unknown = names.find((name) => !RUNNERS[name]);
if (unknown) throw new Error(`Unknown runner "${unknown}". Choose from ${Object.keys(RUNNERS).join(', ')}.`);

const parent = resolve(flags.folder);
const folder = join(parent, `${flags.files}-files-${flags.modules}-modules`);
const tests = (flags['one-spec'] ? 1 : Number(flags.files)) * TESTS_PER_FILE;

function setUp(): void {
  const generator = join(import.meta.dirname, 'make-workload.mjs');
  if (!existsSync(folder)) execFileSync(process.execPath, [generator, folder, flags.files, flags.modules]);
  mkdirSync(join(folder, 'node_modules'), { recursive: true });
  if (existsSync(join(parent, 'node_modules'))) return;
  copyFileSync(join(folder, 'package.json'), join(parent, 'package.json'));
  execSync('npm install --ignore-scripts', { cwd: parent, stdio: 'inherit' });
}

/** Sampling memory takes time, so a run is either timed or sampled. */
async function runOnce(name: string, measure: 'seconds' | 'megabytes'): Promise<number> {
  const runner = RUNNERS[name]!;
  if (flags.cold)
    for (const cache of CACHE_FOLDERS) rmSync(join(folder, cache), { recursive: true, force: true });
  const startedAt = performance.now();
  const child = spawn(process.execPath, runner.command(folder, flags['one-spec']), {
    cwd: folder,
    env: { BROWSER_PATH: browserPath(), ...process.env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  let peak = 0;
  const sample = (): void => void (peak = Math.max(peak, memoryOfTree(child.pid!)));
  const sampler =
    measure === 'megabytes' && process.platform === 'linux' ? setInterval(sample, 200) : undefined;
  const [code] = await once(child, 'close');
  clearInterval(sampler);

  const passed = Number(runner.passed.exec(stripVTControlCharacters(output))?.[1]);
  if (code !== 0 || passed !== tests)
    throw new Error(`${name} did not pass ${tests} tests:\n${output.slice(-4000)}`);
  return measure === 'seconds' ? (performance.now() - startedAt) / 1000 : peak;
}

function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

setUp();
const results = new Map(names.map((name) => [name, { seconds: [] as number[], megabytes: 0 }]));
if (!flags.cold) for (const name of names) await runOnce(name, 'seconds');
for (let round = 0; round < Number(flags.runs); round++) {
  for (const [name, { seconds }] of results) seconds.push(await runOnce(name, 'seconds'));
}
for (const [name, result] of results) result.megabytes = await runOnce(name, 'megabytes');

const jest = results.get('jest');
console.log(
  `${tests} tests, ${flags.modules} shared modules, ${flags.cold ? 'cold' : 'warm'} caches, ${flags.runs} runs`,
);
console.log(`${availableParallelism()} cores (${cpus()[0]?.model}), Node ${process.version}\n`);
console.log('| Runner | Median | Range | Ratio to Jest | Peak memory |\n|---|---|---|---|---|');
for (const [name, { seconds, megabytes }] of results) {
  const cells = [
    name,
    `${median(seconds).toFixed(2)} s`,
    `${Math.min(...seconds).toFixed(2)} to ${Math.max(...seconds).toFixed(2)} s`,
    jest ? (median(seconds) / median(jest.seconds)).toFixed(2) : '',
    megabytes ? `${Math.round(megabytes)} MB` : '',
  ];
  console.log(`| ${cells.join(' | ')} |`);
}
