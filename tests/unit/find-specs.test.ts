import { join } from 'node:path';
import { expect, test } from 'vitest';
import type { Project } from '../../src/host/config/project.ts';
import { findSpecs } from '../../src/host/specs/find-specs.ts';
import { createProject } from '../cli/run-leyland.ts';

async function find(files: string[], config: object, spec?: string[], cwd = '.') {
  const root = createProject(Object.fromEntries(files.map((file) => [file, ''])));
  const settings = { projectRoot: root, specPattern: '**/*.cy.js', excludeSpecPattern: [], ...config };
  const project = { root, testingType: 'component', config: settings } as Project;
  return findSpecs(project, { cwd: join(root, cwd), projectRoot: root, spec });
}

const paths = async (...args: Parameters<typeof find>) => (await find(...args)).map((spec) => spec.relative);

test('finds shallow specs first, and none in node_modules', async () => {
  const files = ['a/b.cy.js', 'z.cy.js', '.hidden/c.cy.js', 'node_modules/p/d.cy.js', 'a/b.js'];
  expect(await paths(files, {})).toEqual(['z.cy.js', '.hidden/c.cy.js', 'a/b.cy.js']);
});

test('keeps the order of a list of patterns', async () => {
  const config = { specPattern: ['./z.cy.js', '*.cy.js', '!b.cy.js'] };
  expect(await paths(['a.cy.js', 'b.cy.js', 'z.cy.js'], config)).toEqual(['z.cy.js', 'a.cy.js']);
});

test('leaves out excluded files and page specs', async () => {
  const config = { excludeSpecPattern: '**/old/*', additionalIgnorePattern: 'cypress/e2e/**/*.cy.js' };
  expect(await paths(['a.cy.js', 'src/old/b.cy.js', 'cypress/e2e/c.cy.js'], config)).toEqual(['a.cy.js']);
});

test('--spec takes files, folders, globs and negations, in its own order', async () => {
  const files = ['a.cy.js', 'b.cy.js', 'x/c.cy.js', 'x/d.cy.js', 'y/e.cy.js'];
  const spec = ['y/*', 'x', './a.cy.js', '!**/d.cy.js'];
  expect(await paths(files, {}, spec)).toEqual(['y/e.cy.js', 'x/c.cy.js', 'a.cy.js']);
});

test('--spec takes a real path literally', async () => {
  const files = ['app/[id]/(é) a+b.cy.js', 'app/i/other.cy.js'];
  expect(await paths(files, {}, ['app/[id]/(é) a+b.cy.js'])).toEqual(['app/[id]/(é) a+b.cy.js']);
  expect(await paths(files, {}, ['app/[id]'])).toEqual(['app/[id]/(é) a+b.cy.js']);
});

test('--spec is relative to where the command was started', async () => {
  expect(await paths(['a.cy.js', 'x/a.cy.js'], {}, ['a.cy.js'], 'x')).toEqual(['x/a.cy.js']);
  expect(await paths(['a.cy.js', 'x/a.cy.js'], {}, ['../*.cy.js'], 'x')).toEqual(['a.cy.js']);
});

test('says when a named file is not a spec', async () => {
  await expect(find(['a.cy.js', 'b.test.js'], {}, ['b.test.js'])).rejects.toThrow('b.test.js exists, but');
});

test('describes a spec as Cypress does', async () => {
  const [spec] = await find(['src/ui/a.spec.cy.js', 'src/z/b.cy.js'], {});
  expect(spec).toMatchObject({
    name: 'a.spec.cy.js',
    fileName: 'a.spec',
    specFileExtension: '.cy.js',
    relativeToCommonRoot: 'ui/a.spec.cy.js',
    specType: 'component',
  });
});
