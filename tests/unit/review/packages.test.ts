import { join, relative } from 'node:path';
import { expect, test } from 'vitest';
import { canReusePackages, canStandIn } from '../../../src/host/compare/same-packages.ts';
import { installationsFor } from '../../../src/host/packages/installations.ts';
import { createProject, type Files } from '../../cli/run-leyland.ts';

const NEEDS_A = '{ "dependencies": { "a": "^1.0.0" } }';

test.each<[Files, string[]]>([
  [{ 'app/package.json': NEEDS_A, 'app/package-lock.json': '{}' }, ['app: npm ci']],
  [
    { 'pnpm-workspace.yaml': '', 'pnpm-lock.yaml': '', 'app/package.json': NEEDS_A },
    [': pnpm install --frozen-lockfile'],
  ],
  [{ 'app/yarn.lock': '# yarn lockfile v1' }, ['app: yarn install --frozen-lockfile']],
  [{ 'app/yarn.lock': '__metadata:\n  version: 8' }, ['app: yarn install --immutable']],
  [
    {
      'app/package.json': '{ "packageManager": "npm@10.0.0" }',
      'app/yarn.lock': '',
      'app/package-lock.json': '{}',
    },
    ['app: npm ci'],
  ],
  [{ 'package-lock.json': '{}', 'app/package.json': NEEDS_A }, [': npm ci', 'app: npm install']],
  [{ 'app/package.json': '{}' }, []],
])('a project in a subfolder with %j is installed by %j', (files, commands) => {
  const top = createProject(files);
  const installations = installationsFor(join(top, 'app'), top);
  expect(installations.map(({ folder, command }) => `${relative(top, folder)}: ${command}`)).toEqual(
    commands,
  );
});

const lockOf = (version: string): string =>
  JSON.stringify({ packages: { 'node_modules/a': { version, integrity: `sha512-${version}` } } });

const COMMITTED = { 'package.json': NEEDS_A, 'package-lock.json': lockOf('1.0.0') };
const INSTALLED = {
  'node_modules/.package-lock.json': lockOf('1.0.0'),
  'node_modules/a/package.json': '{ "version": "1.0.0" }',
};
const WITH_SCRIPT = { 'package.json': '{ "scripts": { "postinstall": "patch-package" } }' };
const WITH_LOCAL_PACKAGE = {
  'package.json': '{ "dependencies": { "a": "file:vendor/a" } }',
  'package-lock.json': null,
};

test.each<[string, Files, Files, boolean]>([
  ['everything is the same', {}, {}, true],
  ['the lockfile differs', { 'package-lock.json': lockOf('1.0.1') }, {}, false],
  ['the manifest differs', { 'package.json': '{ "dependencies": { "a": "1.0.0" } }' }, {}, false],
  ['npm installed another version', {}, { 'node_modules/.package-lock.json': lockOf('1.2.0') }, false],
  [
    'another version was put in its place',
    {},
    { 'node_modules/a/package.json': '{ "version": "2.0.0" }' },
    false,
  ],
  ['a script may patch them', WITH_SCRIPT, WITH_SCRIPT, false],
  ['one is a part of the repository', WITH_LOCAL_PACKAGE, WITH_LOCAL_PACKAGE, false],
])('installed packages, when %s', (_case, oldFiles, currentFiles, isReused) => {
  const old = createProject({ ...COMMITTED, ...oldFiles });
  const current = createProject({ ...COMMITTED, ...INSTALLED, ...currentFiles });
  expect(canReusePackages(installationsFor(old, old)[0]!, current, current)).toBe(isReused);
});

const NO_LOCKFILE = { 'package-lock.json': null };
const YARN = { ...NO_LOCKFILE, 'yarn.lock': 'a@^1.0.0' };
const NEEDS_MORE = { 'package.json': '{ "dependencies": { "a": "^1.0.0", "b": "1" } }' };

test.each<[string, Files, Files, boolean]>([
  ['there is an install script', WITH_SCRIPT, WITH_SCRIPT, true],
  ['a package has been added since', {}, NEEDS_MORE, true],
  ['a package has been added since, with no lockfile', NO_LOCKFILE, NEEDS_MORE, true],
  ["Yarn's lockfile is the same", YARN, YARN, true],
  ["Yarn's lockfile differs", YARN, { ...YARN, 'yarn.lock': 'a@^2.0.0' }, false],
  ['a package has been upgraded since', { 'package-lock.json': lockOf('0.9.0') }, {}, false],
  ['a package has been removed since', { ...NO_LOCKFILE, ...NEEDS_MORE }, {}, false],
  ['one is a part of the repository', WITH_LOCAL_PACKAGE, WITH_LOCAL_PACKAGE, false],
])('installed packages after a failed install, when %s', (_case, oldFiles, currentFiles, standsIn) => {
  const old = createProject({ ...COMMITTED, ...oldFiles });
  const current = createProject({ ...COMMITTED, ...INSTALLED, ...currentFiles });
  expect(canStandIn(installationsFor(old, old)[0]!, current, current)).toBe(standsIn);
});
