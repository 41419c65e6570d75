import { join } from 'node:path';
import { expect, test } from 'vitest';
import { selfContainedModule } from '../../src/host/config/modules/self-contained-module.ts';
import { createProject } from '../cli/run-leyland.ts';

const moduleOf = (name: string, source: string) =>
  selfContainedModule(join(createProject({ [name]: source }), name));

test('evaluates a config that imports only defineConfig', () => {
  const evaluate = moduleOf(
    'a.ts',
    `import { defineConfig } from 'cypress';\nexport default defineConfig({ port: 1 });`,
  );

  expect(evaluate?.()).toEqual({ port: 1 });
});

test('keeps the line and column of an error', () => {
  const evaluate = moduleOf('a.mjs', `import { defineConfig } from 'leyland'\n\nexport default missing;`);

  expect(evaluate).toThrow(expect.objectContaining({ stack: expect.stringContaining('a.mjs:3:16') }));
});

test.each([
  ['another import', 'a.mjs', `import fs from 'node:fs';\nexport default {};`],
  ['a dynamic import', 'a.mjs', `export default { load: () => import('./b.mjs') };`],
  ['its own place', 'a.mjs', 'export default { root: __dirname };'],
  ['a second export', 'a.mjs', 'export const a = 1;\nexport default {};'],
  ['top-level await', 'a.mjs', 'export default await Promise.resolve({});'],
  ['a named default function', 'a.mjs', 'export default function setUp() {}\nsetUp.port = 1;'],
  ['a type', 'a.ts', 'const port: number = 1;\nexport default { port };'],
  ['a type argument', 'a.ts', 'export default define<Options>({});'],
])('leaves a file with %s to the compiler', (_what, name, source) => {
  expect(moduleOf(name, source)).toBeUndefined();
});
