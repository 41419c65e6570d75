import { createRequire } from 'node:module';
import Mocha from 'mocha';
import type { TestResult } from '../../../protocol/results.ts';
import { parsePairs } from '../../config/parse-values.ts';
import type { Project } from '../../config/project.ts';
import { inFolder } from '../../config/working-directory.ts';
import { describeNodeError } from '../../errors/node-error.ts';
import { UserError } from '../../errors/user-error.ts';
import { callContained } from '../../plugins/containment.ts';
import type { SpecResult } from '../../results/run-result.ts';
import type { Reporter } from '../reporter.ts';
import { loadMochaReporter } from './load-mocha-reporter.ts';
import { type SuiteNode, toMochaError, toMochaTree } from './mocha-tree.ts';

const collectStats = createRequire(import.meta.url)('mocha/lib/stats-collector') as (
  runner: Mocha.Runner,
) => void;

function replayTest(runner: Mocha.Runner, test: Mocha.Test, { state, attempts }: TestResult): void {
  if (state === 'skipped') return;
  runner.test = test;
  runner.emit('test', test);
  for (const { error } of attempts.slice(0, -1)) if (error) runner.emit('retry', test, toMochaError(error));
  if (state === 'failed') {
    runner.failures++;
    runner.emit('fail', test, test.err);
  } else {
    runner.emit(state === 'passed' ? 'pass' : 'pending', test);
  }
  runner.emit('test end', test);
}

function replaySuite(runner: Mocha.Runner, { suite, children }: SuiteNode): void {
  runner.emit('suite', suite);
  for (const child of children) {
    if ('suite' in child) replaySuite(runner, child);
    else replayTest(runner, child.test, child.result);
  }
  runner.emit('suite end', suite);
}

/** A runner whose statistics give the spec's real times, not those of the replay. */
function createRunner(root: Mocha.Suite, { startedAt, duration }: SpecResult): Mocha.Runner {
  const runner = new Mocha.Runner(root);
  collectStats(runner);
  runner.once('end', () => {
    Object.assign(runner.stats!, {
      start: new Date(startedAt),
      end: new Date(startedAt + duration),
      duration,
    });
  });
  return runner;
}

/** Replays each ended spec to a new instance of the project's Mocha reporter, as one Mocha run. */
export async function createMochaReporter({ root, config }: Project): Promise<Partial<Reporter>> {
  const MochaReporter = await loadMochaReporter(config.reporter, root);
  const given: unknown = config.reporterOptions ?? {};
  const options = typeof given === 'string' ? parsePairs(given, '`reporterOptions`') : given;

  async function replay(result: SpecResult): Promise<void> {
    const tree = toMochaTree(result, config.slowTestThreshold);
    const runner = createRunner(tree.suite, result);
    const reporterOptions = structuredClone(options);
    const reporter = new MochaReporter(runner, { reporterOptions, reporterOption: reporterOptions });
    runner.emit('start');
    replaySuite(runner, tree);
    runner.emit('end');
    await new Promise<void>((finish) => (reporter.done ? reporter.done(runner.failures, finish) : finish()));
  }

  return {
    async onSpecEnd(result) {
      // A reporter's paths are relative to the project, wherever the config lies.
      await callContained(() => inFolder(root, () => replay(result))).catch((error: unknown) => {
        throw new UserError(`The reporter \`${config.reporter}\` failed.\n\n${describeNodeError(error)}`);
      });
    },
  };
}
