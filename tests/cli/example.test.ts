import { join } from 'node:path';
import { expect, test } from 'vitest';
import { REPOSITORY, runLeyland } from './run-leyland.ts';

test('the React example passes', async () => {
  const { exitCode, verdicts, output } = await runLeyland(join(REPOSITORY, 'examples/react-vite'), [
    'run',
    '--component',
  ]);

  expect(Object.values(verdicts), output).toEqual(Array(11).fill('passed'));
  expect(exitCode).toBe(0);
});
