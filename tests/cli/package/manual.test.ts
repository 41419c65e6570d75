import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { globSync } from 'tinyglobby';
import { expect, test } from 'vitest';
import { COMPONENT_PROJECT, REPOSITORY, runLeyland } from '../run-leyland.ts';

const read = (path: string) => readFileSync(join(REPOSITORY, path), 'utf8');
const matches = (text: string, pattern: RegExp) => [...text.matchAll(pattern)].map((match) => match[1]!);

test('the specs of "Writing tests" pass', async () => {
  const blocks = matches(read('docs/writing-tests.md'), /^```jsx\n(.*?)^```/gms);

  const run = await runLeyland(
    {
      ...COMPONENT_PROJECT,
      'cypress/support/component.js': `import { mount } from 'leyland/react'; Cypress.Commands.add('mount', mount);`,
      'src/manual.cy.jsx': `import React from 'react';\n${blocks.join('\n')}`,
    },
    ['run'],
  );

  expect(Object.values(run.verdicts), run.output).toEqual(Array(6).fill('passed'));
});

test('every command has a type', async () => {
  const run = await runLeyland(
    {
      ...COMPONENT_PROJECT,
      'src/list.cy.js': `it('lists', () => {
        const names = [];
        for (const name in cy.wrap(1)) if (typeof cy[name] === 'function') names.push(name);
        cy.writeFile('commands.json', names);
      });`,
    },
    ['run'],
  );
  const commands: string[] = JSON.parse(readFileSync(join(run.root, 'commands.json'), 'utf8'));
  const types = globSync('types/**/*.d.ts', { cwd: REPOSITORY }).map(read).join('\n');

  expect(commands).toContain('click');
  expect(commands.filter((name) => !new RegExp(`^ {4}${name}[(<:]`, 'm').test(types))).toEqual([
    'server',
    'route',
  ]);
});

test('the links of the docs lead somewhere', () => {
  const anchorsOf = (page: string) =>
    matches(read(page), /^#+ (.*)/gm).map((title) =>
      title
        .toLowerCase()
        .replace(/[^\w -]/g, '')
        .replaceAll(' ', '-'),
    );
  const pages = globSync(['README.md', 'docs/*.md', 'examples/*/README.md'], { cwd: REPOSITORY });

  const broken = pages.flatMap((page) =>
    matches(read(page), /\]\((?!https?:)([^)\s]+)\)/g).filter((link) => {
      const [path, anchor] = link.split('#');
      const target = path ? join(dirname(page), path) : page;
      return !existsSync(join(REPOSITORY, target)) || (anchor && !anchorsOf(target).includes(anchor));
    }),
  );

  expect(broken).toEqual([]);
});

test('every flag of every command is in the docs', async () => {
  const docs = globSync('docs/*.md', { cwd: REPOSITORY }).map(read).join('\n');
  const commands = ['run', 'open', 'report', 'stories', 'compare', 'record', 'init', 'doctor'];

  const helps = await Promise.all(commands.map((command) => runLeyland(REPOSITORY, [command, '--help'])));
  const flags = helps.flatMap(({ stdout }) => matches(stdout, /^ {2}(?:-\w, )?(--[\w-]+)/gm));

  expect(flags).toContain('--update-snapshots');
  expect(flags.filter((flag) => flag !== '--help' && !docs.includes(flag))).toEqual([]);
});
