import Module from 'node:module';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { installedMajor } from '../../src/host/packages/manifests.ts';
import { createProject } from '../cli/run-leyland.ts';

test("asks Yarn's Plug'n'Play for a package, and then looks in node_modules", () => {
  const root = createProject({
    'cache/fig/package.json': '{ "version": "3.1.0" }',
    'node_modules/plum/package.json': '{ "version": "5.0.0" }',
  });
  function resolveToUnqualified(request: string) {
    if (!request.startsWith('fig/')) throw new Error('Not a dependency');
    return join(root, 'cache', request);
  }
  Object.assign(Module, { findPnpApi: () => ({ resolveToUnqualified }) });
  onTestFinished(() => void Reflect.deleteProperty(Module, 'findPnpApi'));

  expect(['fig', 'plum', 'pear'].map((name) => installedMajor(name, root))).toEqual([3, 5, undefined]);
});
