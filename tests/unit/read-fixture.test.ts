import { expect, test } from 'vitest';
import { readFixture } from '../../src/host/files/read-fixture.ts';
import { createProject } from '../cli/run-leyland.ts';

test('an encoding stops JSON from being parsed, as from Cypress 15', async () => {
  const folder = createProject({ 'list.json': '[1]' });
  expect(await readFixture(folder, 'list', 'utf8')).toMatchObject({ value: '[1]' });
  expect(await readFixture(folder, 'list', 'utf8', { typeOverridesEncoding: true })).toMatchObject({
    value: [1],
  });
});

test('a legacy code page gets a warning, unless its encoding is named', async () => {
  const folder = createProject({ 'menu.csv': Buffer.from('dish\ncafé', 'latin1') });
  expect((await readFixture(folder, 'menu.csv')).warning).toContain('is not UTF-8 (see line 2)');
  expect(await readFixture(folder, 'menu.csv', 'latin1')).toEqual({
    file: expect.any(String),
    value: 'dish\ncafé',
  });
});
