import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test, vi } from 'vitest';
import { COMPONENT_PROJECT, createProject, runLeyland } from '../run-leyland.ts';

test("two runs at once in one project keep each other's files, and write whole results", async () => {
  const root = createProject({
    ...COMPONENT_PROJECT,
    'cypress/downloads/stale.txt': '',
    'first.cy.js': `import { version } from 'react';
      it('first', () => {
        cy.writeFile('cypress/downloads/first.txt', version);
        cy.readFile('second.txt', { timeout: 90000 }).should('equal', version);
        cy.readFile('cypress/downloads/first.txt');
      });`,
    'second.cy.js': `import { version } from 'react-dom';
      it('second', () => { cy.writeFile('second.txt', version); });`,
  });
  const run = (spec: string) => runLeyland(root, ['run', '--component', '--spec', spec]);

  const running = run('first.cy.js');
  await vi.waitUntil(() => existsSync(join(root, 'cypress/downloads/first.txt')), 90_000);
  const [first, second] = await Promise.all([running, run('second.cy.js')]);

  expect([first.exitCode, second.exitCode], first.output + second.output).toEqual([0, 0]);
  expect(first.stdout).toContain('✓ first.cy.js');
  expect(second.stdout).toContain('✓ second.cy.js');
  expect(existsSync(join(root, 'cypress/downloads/stale.txt'))).toBe(false);
  const last = await runLeyland(root, ['--version']);
  expect(last.results).toMatchObject({ totals: { tests: 1, passed: 1, failed: 0 } });
  expect(last.results!.interruption).toBeUndefined();
});
