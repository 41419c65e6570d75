import { expect, test, vi } from 'vitest';
import { ModuleUrls } from '../../src/host/bundlers/vite/module-urls.ts';
import { blamedPackages } from '../../src/host/bundlers/vite/broken-dependencies.ts';
import { fileGlobals } from '../../src/host/bundlers/page-specs/node-shims.ts';
import { isInstalledFile } from '../../src/host/config/modules/module-format.ts';
import { ancestorsOf } from '../../src/host/files/folders-above.ts';
import { posixRelative, toPosixPattern } from '../../src/host/files/posix-path.ts';
import { fileOfUrl } from '../../src/host/pages/files-layer.ts';
import { annotationsOf } from '../../src/host/reporters/github-annotations.ts';
import type { SpecResult } from '../../src/host/results/run-result.ts';
import { toRelativeGlob } from '../../src/host/specs/glob-specs.ts';
import { describeSpecs } from '../../src/host/specs/spec-file.ts';

vi.mock('node:path', async (importOriginal) => {
  const { win32 } = await importOriginal<typeof import('node:path')>();
  return { ...win32, default: win32 };
});
vi.mock('../../src/host/files/is-file.ts', () => ({ isFile: () => true }));

const ROOT = String.raw`C:\My shop [2]`;
const SPEC = String.raw`C:\My shop [2]\src\a b.cy.js`;

test('specs and messages name files with forward slashes', () => {
  expect(describeSpecs([SPEC], ROOT, 'component')).toMatchObject([
    {
      name: 'a b.cy.js',
      relative: 'src/a b.cy.js',
      absolute: 'C:/My shop [2]/src/a b.cy.js',
      relativeToCommonRoot: 'a b.cy.js',
    },
  ]);
  expect(posixRelative(ROOT, String.raw`c:\my shop [2]\..\lib\b.js`)).toBe('../lib/b.js');
  expect(fileGlobals(ROOT, SPEC)).toEqual({ __filename: 'src/a b.cy.js', __dirname: 'src' });
  const result = { spec: { relative: 'src/a.cy.js' }, tests: [], error: { name: 'Error', message: 'no' } };
  expect(annotationsOf(result as unknown as SpecResult, ROOT, 'C:\\')[0]).toContain(
    'file=My shop [2]/src/a.cy.js,',
  );
});

test.each([
  [String.raw`.\src\**\*.cy.js`, 'src/**/*.cy.js'],
  [String.raw`C:\My shop [2]\src\*.cy.js`, 'src/*.cy.js'],
  [String.raw`src/parts\*.cy.js`, 'src/parts/*.cy.js'],
  [String.raw`app/\[id\]/*.cy.js`, String.raw`app/\[id\]/*.cy.js`],
])('the pattern %s is the glob %s', (pattern, glob) => {
  expect(toRelativeGlob(pattern, ROOT)).toBe(glob);
});

test('a pattern of separators alone keeps its brackets', () => {
  expect(toPosixPattern(String.raw`app\(shop)\a.cy.js`)).toBe('app/(shop)/a.cy.js');
});

test.each([
  [SPEC, '/base/src/a%20b.cy.js'],
  [String.raw`C:\lib\b.js`, '/base/@fs/C:/lib/b.js'],
  [String.raw`D:\c.js`, '/base/@fs/D:/c.js'],
])('Vite serves %s at %s', (file, url) => {
  const urls = new ModuleUrls({ base: '/base/', root: 'C:/My shop [2]' });
  expect([urls.ofFile(file), urls.toFile(url)]).toEqual([url, file.replaceAll('\\', '/')]);
});

test('a served path cannot leave its folder by a backslash or a drive', () => {
  const fileAt = (path: string) => fileOfUrl(ROOT, `http://localhost${path}`);
  expect(fileAt('/src/a%20b.cy.js')).toBe(SPEC);
  expect(fileAt('/..%5Csecret.txt')).toBeUndefined();
  expect(fileAt('/D:%5Csecret.txt') ?? ROOT).toContain(ROOT);
});

test('folders above a file and installed packages are recognised', () => {
  const installed = String.raw`C:\shop\node_modules\@fruit\fig\index.js`;
  expect(ancestorsOf(String.raw`C:\shop\src`)).toEqual([
    String.raw`C:\shop\src`,
    String.raw`C:\shop`,
    'C:\\',
  ]);
  expect([installed, SPEC].map(isInstalledFile)).toEqual([true, false]);
  expect([...blamedPackages({ errors: [{ id: installed, message: 'no' }] }).keys()]).toEqual(['@fruit/fig']);
});
