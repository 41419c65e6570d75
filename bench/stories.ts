// Times `leyland stories` against @storybook/test-runner on one built Storybook, and switching story against visiting it.
// Usage: stories.ts [--runners leyland,test-runner] [--files 20] [--runs 5] [--skip-memory] [--folder DIR]
import { execFileSync, execSync } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { availableParallelism, tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import sirv from 'sirv';
import { LEYLAND, median, PASSED, race, RACE_FLAGS, runNode } from './measure.ts';
import { PACKAGES, STORIES_PER_FILE, writeWorkload } from './stories-workload.ts';

const SWITCHED_FILES = 4;

const { values: flags } = parseArgs({
  options: {
    runners: { type: 'string', default: 'leyland,test-runner' },
    ...RACE_FLAGS,
    folder: { type: 'string', default: join(tmpdir(), 'leyland-bench-stories') },
  },
});
const parent = resolve(flags.folder);
const folder = join(parent, `${flags.files}-files`);
const built = join(folder, 'storybook-static');
const stories = Number(flags.files) * STORIES_PER_FILE;
process.env.STORYBOOK_DISABLE_TELEMETRY = '1';
const bin = (name: string): string => join(parent, 'node_modules/.bin', name);

function setUp(): void {
  mkdirSync(parent, { recursive: true });
  if (!existsSync(join(parent, 'node_modules'))) {
    writeFileSync(join(parent, 'package.json'), JSON.stringify(PACKAGES));
    execSync('npm install --ignore-scripts --legacy-peer-deps', { cwd: parent, stdio: 'inherit' });
  }
  writeWorkload(folder, Number(flags.files));
  if (!existsSync(join(built, 'iframe.html')))
    execFileSync(process.execPath, [bin('storybook'), 'build', '--quiet'], { cwd: folder });
}

setUp();
// Both runners get the same server, which lets the browser cache, and a worker for each core.
const server = createServer(sirv(built, { maxAge: 3600 })).listen(0, '127.0.0.1');
await once(server, 'listening');
const url = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

async function timeSwitching(): Promise<{ visit: number; switch: number }> {
  const files = Array.from({ length: Math.min(SWITCHED_FILES, Number(flags.files)) }, (_, file) => file);
  const ids = files.flatMap((file) => [0, 1, 3, 4, 6, 7, 9].map((index) => `basket${file}--case-${index}`));
  const output = await runNode(folder, [
    LEYLAND,
    'run',
    '--config',
    `baseUrl=${url}`,
    '--env',
    JSON.stringify({ ids }),
  ]);
  if (!/^Specs +1 passed$/m.test(output))
    throw new Error(`Switching stories failed:\n${output.slice(-4000)}`);
  return JSON.parse(readFileSync(join(folder, 'switching.json'), 'utf8'));
}

await race({
  title: `${stories} stories in ${flags.files} files, no snapshots`,
  runners: {
    leyland: { command: [LEYLAND, 'stories', url, '--no-snapshots'], passed: PASSED.leyland },
    'test-runner': {
      command: [bin('test-storybook'), '--url', url, `--maxWorkers=${availableParallelism()}`],
      passed: PASSED.jest,
    },
  },
  reference: 'test-runner',
  folder,
  tests: stories,
  flags,
});
const switching: { visit: number; switch: number }[] = [];
for (let round = 0; round < Number(flags.runs); round++) switching.push(await timeSwitching());
server.close();

const visit = median(switching.map((times) => times.visit));
const switched = median(switching.map((times) => times.switch));
console.log(
  `\nA story takes ${visit.toFixed(0)} ms by cy.visit and ${switched.toFixed(0)} ms by cy.loadStory: ` +
    `${(visit / switched).toFixed(1)} times as fast.`,
);
