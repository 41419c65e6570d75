import { mkdtempSync, readFileSync, realpathSync, rmSync } from 'node:fs';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';
import { unwrapTraceFile } from '../../../src/protocol/trace-files.ts';
import type { Trace } from '../../../src/protocol/trace.ts';
import { parseTrace } from '../../../src/ui/replay/parse-trace.ts';
import { type Files, type Run, runLeyland, writeFiles } from '../run-leyland.ts';

/** A folder that lasts for all tests of a file. Call it at the file's top level. */
export function sharedFolder(): string {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'leyland-test-')));
  afterAll(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  return folder;
}

/**
 * Runs a page spec against a server that is gone afterwards. It answers on two origins: `baseUrl`, and that in
 * `Cypress.expose('otherOrigin')`.
 */
export async function runAgainst(
  root: string,
  server: RequestListener,
  files: Files,
  config: object = {},
): Promise<Run> {
  const servers = [createServer(server), createServer(server)];
  const [baseUrl, otherOrigin] = await Promise.all(
    servers.map(async (each) => {
      await new Promise<void>((resolve) => each.listen(0, '127.0.0.1', resolve));
      return `http://localhost:${(each.address() as AddressInfo).port}`;
    }),
  );
  const settings = {
    screenshotOnRunFailure: false,
    expose: { otherOrigin },
    ...config,
    e2e: { baseUrl, supportFile: false },
  };
  writeFiles(root, {
    'package.json': '{}',
    'cypress.config.js': `module.exports = ${JSON.stringify(settings)};`,
    ...files,
  });
  try {
    return await runLeyland(root, ['run']);
  } finally {
    for (const each of servers) each.close().closeAllConnections();
  }
}

export function traceFilesOf({ results }: Run, title: string): (string | undefined)[] {
  const test = results!.specs
    .flatMap(({ tests }) => tests)
    .find(({ titlePath }) => titlePath.at(-1) === title);
  return test!.attempts.map(({ trace }) => trace);
}

/** The trace of a test's first attempt, checked as the report checks it. */
export function traceOf(run: Run, title: string): Trace {
  const [file] = traceFilesOf(run, title);
  return parseTrace(unwrapTraceFile(readFileSync(join(run.root, '.leyland/report', file!), 'utf8')));
}
