import { cpSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { useToolchain } from '../toolchains/toolchain.ts';
import { COMPONENT_PROJECT, createProject, runLeyland } from './run-leyland.ts';

test('plugins for real events, uploads, tabbing and dragging work unchanged', async () => {
  const root = createProject({
    ...COMPONENT_PROJECT,
    'cypress/fixtures/letter.txt': 'Dear reader',
    'cypress/fixtures/order.json': '{ "fruit": "fig" }',
    'cypress/fixtures/dot.png': Uint8Array.of(137, 0, 255),
  });
  cpSync(join(import.meta.dirname, 'input-plugins'), join(root, 'src'), { recursive: true });
  await useToolchain('input-plugins', root);

  const run = await runLeyland(root, ['run', '--component', '--workers', '1']);

  expect(Object.values(run.verdicts), run.output).toEqual(Array(16).fill('passed'));
});
