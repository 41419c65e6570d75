import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import type { RunnerState } from '../../../src/protocol/runner-state.ts';
import { REPOSITORY } from '../run-leyland.ts';
import { OpenRunner } from './open-runner.ts';

// OPEN_COMPONENT_SPECS='**' and OPEN_E2E_SPECS='**' try the whole conformance suite.
const { OPEN_COMPONENT_SPECS = 'beyond/component/hover.cy.js,component/screenshot.cy.js', OPEN_E2E_SPECS } =
  process.env;
/** These say what holds only in a headless run. */
const HEADLESS_ONLY = ['Cypress describes the run', 'retries takes runMode'];
const TIME_LIMIT = 900_000;

test.for([
  ['component', OPEN_COMPONENT_SPECS],
  ['e2e', OPEN_E2E_SPECS],
])(
  '%s conformance specs get the verdicts of a headless run',
  { timeout: TIME_LIMIT },
  async ([type, specs], { skip }) => {
    if (!specs) return skip();
    const runner = new OpenRunner();
    onTestFinished(() => runner.close());
    await runner.prepare({});
    const project = join(REPOSITORY, 'tests/conformance');
    await runner.open([
      `--${type}`,
      '--project',
      project,
      '--spec',
      specs,
      '--config',
      'watchForFileChanges=false',
    ]);

    const readRuns = (): Promise<RunnerState['runs']> =>
      runner.page.evaluate('__leylandRunner.getState().session.runs');
    const endsAll = async (): Promise<boolean> =>
      runner.results.length > 0 && (await readRuns()).every(({ phase }) => phase === 'ended');
    await expect.poll(endsAll, { timeout: TIME_LIMIT, interval: 1000 }).toBe(true);

    const wrong = (await readRuns()).flatMap(({ spec, error, plan }) => [
      ...(error ? [`${spec}: ${error.message}`] : []),
      ...plan
        .filter(({ titlePath }) => !HEADLESS_ONLY.includes(titlePath.join(' ')))
        .filter(
          ({ state, titlePath }) =>
            state !== (/\[(failed|skipped|pending)\]/.exec(titlePath.at(-1)!)?.[1] ?? 'passed'),
        )
        .map(
          ({ state, titlePath, attempts }) =>
            `${spec}: ${titlePath.join(' > ')}: ${state} ${attempts.at(-1)?.error?.message}`,
        ),
    ]);
    expect(wrong).toEqual([]);
  },
);
