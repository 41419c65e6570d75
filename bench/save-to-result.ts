// Times `leyland open` from the save of a small spec until the runner shows its first result, beside Jest on one file.
// Usage: save-to-result.ts [--runs 10] [--modules 0] [--folder DIR]
// It uses the workload of run.ts, so run that first.
import { spawn, spawnSync } from 'node:child_process';
import { on, once } from 'node:events';
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { parseArgs } from 'node:util';
import { type EndpointBrowser, startEndpointBrowser } from '../tests/cli/open/endpoint-browser.ts';
import { LEYLAND, median, printTable, timeCells } from './measure.ts';
import { componentRunners, DEFAULT_FOLDER, existingWorkload, ONE_SPEC } from './runners.ts';

/** A person takes at least this long to make the next change. */
const THINKING_TIME = 1000;

const { values: flags } = parseArgs({
  options: {
    runs: { type: 'string', default: '10' },
    modules: { type: 'string', default: '0' },
    folder: { type: 'string', default: DEFAULT_FOLDER },
  },
});
const runs = Number(flags.runs);
const folder = existingWorkload(flags.folder, flags.modules);

/** Runs in the runner's page, and prints the title of the first test as soon as it is listed as passed. */
const ANNOUNCE_FIRST_RESULT = `if (window === top) new MutationObserver((_, observer) => {
  const icon = document.querySelector('[aria-label=Tests] [aria-label=passed]');
  if (!icon) return;
  observer.disconnect();
  console.debug(icon.parentElement.textContent);
}).observe(document, { subtree: true, childList: true, attributeFilter: ['aria-label'] });`;

async function timeSaves({ context, endpoint }: EndpointBrowser): Promise<number[]> {
  await context.addInitScript(ANNOUNCE_FIRST_RESULT);
  const command = [LEYLAND, 'open', '--component', '--spec', ONE_SPEC, '--browser-endpoint', endpoint];
  const leyland = spawn(process.execPath, command, { cwd: folder, stdio: ['ignore', 'pipe', 'inherit'] });
  const specEnd = async (): Promise<void> => {
    for await (const [text] of on(leyland.stdout, 'data')) if (/[✓✗]/.test(String(text))) return;
  };
  const file = join(folder, ONE_SPEC);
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
  const { status, stderr } = spawnSync(process.execPath, componentRunners(folder, true).jest!.command, {
    cwd: folder,
  });
  if (status !== 0) throw new Error(`Jest failed:\n${stderr}`);
  return (performance.now() - startedAt) / 1000;
}

const browser = await startEndpointBrowser();
const saves = await timeSaves(browser).finally(browser.close);

// The first run fills Jest's cache.
const jest = Array.from({ length: runs + 1 }, timeJest).slice(1);
printTable(`${flags.modules} shared modules, ${runs} runs`, [
  ['Measure', 'Median', 'Range', 'Ratio to Jest'],
  [
    'leyland open, from a save to the first result',
    ...timeCells(saves),
    (median(saves) / median(jest)).toFixed(2),
  ],
  ['Jest, one file', ...timeCells(jest), '1.00'],
]);
