// Times unchanged image snapshots on Leyland, on Cypress with the plugin, and on Playwright's toHaveScreenshot.
// Usage: snapshots.ts [--runners leyland,playwright,cypress] [--files 20] [--runs 5] [--skip-memory] [--folder DIR]
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join, resolve } from 'node:path';
import { parseArgs } from 'node:util';
import { LEYLAND, PASSED, race, RACE_FLAGS } from './measure.ts';
import { DEFAULT_FOLDER, installRunners } from './snapshot-tools.ts';
import { pageNumbered, TESTS_PER_FILE, writeWorkload } from './snapshots-workload.ts';

const { values: flags } = parseArgs({
  options: {
    runners: { type: 'string', default: 'leyland,playwright,cypress' },
    ...RACE_FLAGS,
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
// The run that warms the caches writes the baselines.
const warmUp = ['--env', 'updateSnapshots=true'];
await race({
  title: `${tests} unchanged snapshots in ${flags.files} files`,
  runners: {
    leyland: { command: [LEYLAND, ...run], warmUp, passed: PASSED.leyland },
    playwright: { command: [playwright, 'test'], warmUp: ['--update-snapshots'], passed: /(\d+) passed/ },
    cypress: { command: [cypress, ...run], warmUp, passed: PASSED.cypress },
  },
  reference: 'leyland',
  folder,
  tests,
  flags,
});
server.close();
