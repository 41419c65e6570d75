// What the benchmarks share: whole processes, timed in turn, and a table of their medians.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { delimiter, join } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import { memoryOfTree } from './process-tree.ts';

export const LEYLAND = join(import.meta.dirname, '../bin/leyland.js');

/** Each finds the number of passed tests in a runner's output. */
export const PASSED = {
  leyland: /^Tests +(\d+) passing/m,
  jest: /^Tests: +(\d+) passed/m,
  cypress: /All specs passed! +\S+ +\d+ +(\d+)/,
};

/** The flags of every comparison, for `parseArgs`. */
export const RACE_FLAGS = {
  files: { type: 'string', default: '20' },
  runs: { type: 'string', default: '5' },
  'skip-memory': { type: 'boolean', default: false },
} as const;

export interface Runner {
  /** Arguments for Node. */
  command: string[];
  passed: RegExp;
  /** More arguments for the run that warms the caches. */
  warmUp?: string[];
}

export interface Race {
  title: string;
  folder: string;
  /** A run counts only if this many tests pass. */
  tests: number;
  runners: Record<string, Runner>;
  /** The runner that the ratios are to. */
  reference: string;
  flags: { runners: string; runs: string; 'skip-memory': boolean };
  /** Called before each run. With it, no run warms the caches. */
  emptyCaches?(): void;
}

/** Other runners drive the headless shell that Leyland would choose, where there is one. */
function browserPath(): string | undefined {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return ['chrome-headless-shell', 'chromium-headless-shell']
    .flatMap((name) => folders.map((folder) => join(folder, name)))
    .find(existsSync);
}

/** Gives the output, whatever the exit code. */
export async function runNode(
  folder: string,
  command: string[],
  { env, sample }: { env?: NodeJS.ProcessEnv; sample?: (pid: number) => void } = {},
): Promise<string> {
  const child = spawn(process.execPath, command, {
    cwd: folder,
    env: { BROWSER_PATH: browserPath(), ...process.env, CI: undefined, ...env },
  });
  let output = '';
  for (const stream of [child.stdout, child.stderr]) stream.on('data', (text) => (output += text));
  const sampler = sample && setInterval(() => sample(child.pid!), 200);
  await once(child, 'close');
  clearInterval(sampler);
  return stripVTControlCharacters(output);
}

export function median(values: number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

export function timeCells(seconds: number[]): string[] {
  const range = `${Math.min(...seconds).toFixed(2)} to ${Math.max(...seconds).toFixed(2)} s`;
  return [`${median(seconds).toFixed(2)} s`, range];
}

export function printTable(title: string, [head, ...rows]: string[][]): void {
  console.log(`${title}\n${availableParallelism()} cores (${cpus()[0]?.model}), Node ${process.version}\n`);
  for (const cells of [head!, head!.map(() => '---'), ...rows]) console.log(`| ${cells.join(' | ')} |`);
}

export async function race({
  title,
  folder,
  tests,
  runners,
  reference,
  flags,
  emptyCaches,
}: Race): Promise<void> {
  const names = flags.runners.split(',');
  const unknown = names.find((name) => !runners[name]);
  if (unknown)
    throw new Error(`Unknown runner "${unknown}". Choose from ${Object.keys(runners).join(', ')}.`);

  async function run(name: string, more: string[] = [], sample?: (pid: number) => void): Promise<number> {
    const { command, passed } = runners[name]!;
    emptyCaches?.();
    const startedAt = performance.now();
    const output = await runNode(folder, [...command, ...more], { sample });
    if (Number(passed.exec(output)?.[1]) !== tests)
      throw new Error(`${name} did not pass ${tests} tests:\n${output.slice(-4000)}`);
    return (performance.now() - startedAt) / 1000;
  }

  /** Sampling takes time, so it has a run of its own. */
  async function peakMemory(name: string): Promise<string> {
    if (flags['skip-memory'] || process.platform !== 'linux') return '';
    let peak = 0;
    await run(name, [], (pid) => (peak = Math.max(peak, memoryOfTree(pid))));
    return `${Math.round(peak)} MB`;
  }

  const times = new Map(names.map((name) => [name, [] as number[]]));
  if (!emptyCaches) for (const name of names) await run(name, runners[name]!.warmUp);
  for (let round = 0; round < Number(flags.runs); round++)
    for (const [name, seconds] of times) seconds.push(await run(name));

  const base = times.has(reference) ? reference : names[0]!;
  const rows = [['Runner', 'Median', 'Range', `Ratio to ${base}`, 'Peak memory']];
  for (const [name, seconds] of times) {
    const ratio = (median(seconds) / median(times.get(base)!)).toFixed(2);
    rows.push([name, ...timeCells(seconds), ratio, await peakMemory(name)]);
  }
  printTable(`${title}, ${flags.runs} runs`, rows);
}
