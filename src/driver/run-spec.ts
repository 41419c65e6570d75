import type { DriverCallbacks } from '../protocol/rpc.ts';
import type { SpecOutcome, SpecRequest } from '../protocol/spec.ts';
import { createDriver } from './create-driver.ts';
import type { HostClient } from './driver.ts';
import { serializeError } from './errors/serialize-error.ts';
import { createFrames } from './frames/create-frames.ts';
import { PageProblems } from './frames/page-problems.ts';
import { loadSpec } from './runner/load-spec.ts';
import { createMocha } from './runner/mocha.ts';
import { runTests } from './runner/run-tests.ts';

export async function runSpec(
  request: SpecRequest,
  host: HostClient,
  callbacks: Partial<DriverCallbacks>,
): Promise<SpecOutcome> {
  const { elements, removeFrames } = createFrames(request);
  const driver = createDriver({ request, host, callbacks, elements });
  const { root, runner } = createMocha(driver);
  const problems = new PageProblems(driver);
  Object.assign(window, { Cypress: driver.Cypress, cy: driver.cy });
  try {
    try {
      await loadSpec(driver, elements.specFrame ?? elements.appFrame);
    } catch (error) {
      return { loadError: serializeError(error) };
    }
    return await runTests({ driver, runner, problems }, root);
  } finally {
    try {
      await driver.lifecycle.run('afterSpec');
    } finally {
      removeFrames();
    }
  }
}
