import { cpSync, mkdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { installToolchain } from '../../toolchains/toolchain.ts';
import { examplesOf } from '../doc-examples.ts';
import { createProject, REPOSITORY, runNode } from '../run-leyland.ts';

const toolchain = await installToolchain('types');
const COMPILERS = {
  5: join(toolchain, 'typescript/bin/tsc'),
  7: join(REPOSITORY, 'node_modules/typescript/bin/tsc'),
};

test.each([
  { typescript: 7, moduleResolution: 'bundler', types: ['leyland'] },
  { typescript: 7, moduleResolution: 'bundler', types: ['cypress', 'leyland'] },
  { typescript: 5, moduleResolution: 'node', types: ['cypress', 'leyland'] },
  { typescript: 7, moduleResolution: 'nodenext', types: ['leyland'] },
] as const)('TypeScript $typescript, $moduleResolution, $types', async ({ typescript, ...options }) => {
  const module = options.moduleResolution === 'nodenext' ? 'nodenext' : 'esnext';
  const compilerOptions = {
    ...options,
    module,
    target: 'es2022',
    jsx: 'react-jsx',
    strict: true,
    esModuleInterop: true,
    noEmit: true,
  };
  const root = createProject({
    'package.json': '{ "type": "module" }',
    'manual.ts': `${examplesOf('writing-tests', 'ts')[0]}\ncy.signIn('ada@example.org', 'fig');\nexport {};`,
    'tsconfig.json': JSON.stringify({ compilerOptions }),
  });
  // The repository's own @types must not stand in for what the package ships.
  rmSync(join(root, '../node_modules'));
  cpSync(join(import.meta.dirname, 'typed'), root, { recursive: true });
  for (const path of ['package.json', 'types', 'dist/types'])
    cpSync(join(REPOSITORY, path), join(root, 'node_modules/leyland', path), { recursive: true });
  mkdirSync(join(root, 'node_modules/@types'));
  symlinkSync(
    join(REPOSITORY, 'node_modules/@types/react'),
    join(root, 'node_modules/@types/react'),
    'junction',
  );
  if (options.types[0] === 'cypress')
    symlinkSync(join(toolchain, 'cypress'), join(root, 'node_modules/cypress'), 'junction');

  const { output, exitCode } = await runNode(root, [COMPILERS[typescript]]);

  expect(output).toBe('');
  expect(exitCode).toBe(0);
});
