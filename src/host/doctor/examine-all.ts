import { fork } from 'node:child_process';
import { once } from 'node:events';
import { fileURLToPath } from 'node:url';
import type { TestingType } from '../../protocol/spec.ts';
import type { RunOptions } from '../config/run-options.ts';
import type { ExaminerMessage } from './examine.entry.ts';
import type { Finding } from './finding.ts';

const UNFINISHED = 'The config or a plugin ended the process, or returned a promise that never settles.';

/**
 * Examines the testing type that `options` names, or else each that the config has, and reports no finding twice.
 * Each gets a process of its own, as in a run, since its `setupNodeEvents` may open the same port as the other's.
 */
export async function examineAll(options: RunOptions, report: (finding: Finding) => void): Promise<void> {
  const reported = new Set<string>();

  async function examine(testingType: TestingType | undefined): Promise<void> {
    const child = fork(fileURLToPath(new URL('./examine.js', import.meta.url)), { execArgv: [] });
    let nextType: TestingType | null | undefined;
    child.on('message', ({ leyland: message }: { leyland?: ExaminerMessage }) => {
      if (!message) return;
      if ('nextType' in message) return void ({ nextType } = message);
      if (!reported.has(message.finding.message)) report(message.finding);
      reported.add(message.finding.message);
    });
    child.send({ ...options, testingType });
    await once(child, 'close');
    if (nextType === undefined) report({ severity: 'problem', message: UNFINISHED });
    if (nextType) await examine(nextType);
  }
  await examine(options.testingType);
}
