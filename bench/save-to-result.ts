// Times `leyland open` from the save of a small spec until the runner shows its first result, beside Jest on one file.
// Usage: save-to-result.ts [--runs 10] [--modules 0] [--folder DIR] [--without-jest]
// It uses the workload of run.ts, so run that first.
import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, readFileSync, writeFileSync } from 'node:fs';
import { availableParallelism, cpus, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { type EndpointBrowser, startEndpointBrowser } from '../tests/cli/open/endpoint-browser.ts';
import { RUNNERS } from './runners.ts';

const SPEC = 'src/w0/widgets.cy.jsx';

/** A person takes at least this long to make the next change. */
const THINKING_TIME = 1000;

const { values: flags } = parseArgs({
  options: {
    runs: { type: 'string', default: '10' },
    modules: { type: 'string', default: '0' },
    folder: { type: 'string', default: join(tmpdir(), 'leyland-bench') },
    'without-jest': { type: 'boolean', default: false },
  },
});
const runs = Number(flags.runs);
const folder = join(resolve(flags.folder), `20-files-${flags.modules}-modules`);
if (!existsSync(folder)) throw new Error(`There is no workload in ${folder}. Run \`npm run bench\` first.`);

/** Runs in the runner's page, and prints the title of the first test as soon as it is listed as passed. */
const ANNOUNCE_FIRST_RESULT = `if (window === top) new MutationObserver((_, observer) => {
  const icon = document.querySelector('[aria-label=Tests] [aria-label=passed]');
  if (!icon) return;
  observer.disconnect();
  console.debug(icon.parentElement.textContent);
}).observe(document, { subtree: true, childList: true, attributeFilter: ['aria-label'] });`;

async function timeSaves({ context, endpoint }: EndpointBrowser): Promise<number[]> {
  await context.addInitScript(ANNOUNCE_FIRST_RESULT);
  const command = [
    join(import.meta.dirname, '../bin/leyland.js'),
    'open',
    '--component',
    '--spec',
    SPEC,
    '--browser-endpoint',
    endpoint,
  ];
  const leyland = spawn(process.execPath, command, { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] });
  const specEnd = (): Promise<void> =>
    new Promise((done) => leyland.stdout.on('data', (text) => /[✓✗]/.test(String(text)) && done()));
  const file = join(folder, SPEC);
  const source = readFileSync(file, 'utf8');
  const seconds: number[] = [];
  try {
    await specEnd();
    for (let save = 0; save < runs; save++) {
      await sleep(THINKING_TIME);
      const mark = `save ${save}:`;
      const [shown, ended] = [
        context.waitForEvent('console', (message) => message.text().includes(mark)),
        specEnd(),
      ];
      const savedAt = performance.now();
      writeFileSync(file, source.replace(/\bit\(['"`]/, `$&${mark} `));
      await shown;
      seconds.push((performance.now() - savedAt) / 1000);
      await ended;
    }
  } finally {
    leyland.kill();
    await once(leyland, 'close');
    writeFileSync(file, source);
  }
  return seconds;
}

function timeJest(): number {
  const startedAt = performance.now();
  const { status, stderr } = spawnSync(process.execPath, RUNNERS.jest!.command(folder, true), {
    cwd: folder,
  });
  if (status !== 0) throw new Error(`Jest failed:\n${stderr}`);
  return (performance.now() - startedAt) / 1000;
}

function printRow(name: string, seconds: number[]): number {
  const sorted = seconds.toSorted((a, b) => a - b);
  const median = (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
  console.log(
    `| ${name} | ${median.toFixed(2)} s | ${sorted[0]!.toFixed(2)} to ${sorted.at(-1)!.toFixed(2)} s |`,
  );
  return median;
}

const browser = await startEndpointBrowser();
const saves = await timeSaves(browser).finally(browser.close);

console.log(`${flags.modules} shared modules, ${runs} runs`);
console.log(`${availableParallelism()} cores (${cpus()[0]?.model}), Node ${process.version}\n`);
console.log('| Measure | Median | Range |\n|---|---|---|');
const leyland = printRow('leyland open, from a save to the first result', saves);
if (!flags['without-jest']) {
  // The first run fills Jest's cache.
  const jest = printRow('Jest, one file', Array.from({ length: runs + 1 }, timeJest).slice(1));
  console.log(`\nRatio to Jest: ${(leyland / jest).toFixed(2)}`);
}
