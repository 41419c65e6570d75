import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY, runLeyland } from './run-leyland.ts';

// examples/react-vite runs in package/install.test.ts.
test('the app example passes against its committed baselines', async () => {
  const run = await runLeyland(join(REPOSITORY, 'examples/app'), ['run'], { env: { CI: 'true' } });

  expect(Object.values(run.verdicts), run.output).toEqual(Array(20).fill('passed'));
  expect(run.exitCode).toBe(0);
});
