import { expect, it, onTestFinished } from 'vitest';
import { createProject, E2E_PROJECT, runLeyland, writeFiles } from '../run-leyland.ts';
import { HARMLESS_CHANGES } from './corpus/harmless-changes.ts';
import { REAL_CHANGES } from './corpus/real-changes.ts';
import { serveCorpus } from './corpus/server.ts';
import { specOf } from './corpus/spec.ts';

const RUNS = Number(process.env.CORPUS_RUNS ?? 1);
const SPEC = 'cypress/e2e/corpus.cy.js';

it.each([
  ['fails every real change, with its cause first', REAL_CHANGES],
  ['passes every harmless change', HARMLESS_CHANGES],
])('%s', { timeout: (RUNS + 1) * 120_000 }, async (_, cases) => {
  const server = await serveCorpus(cases);
  onTestFinished(server.close);
  const root = createProject({ ...E2E_PROJECT, [SPEC]: specOf(cases, 'before') });
  const args = ['run', '--config', `baseUrl=${server.origin}`];

  const first = await runLeyland(root, [...args, '--update-snapshots']);
  expect(first.exitCode, first.output).toBe(0);

  writeFiles(root, { [SPEC]: specOf(cases, 'after') });
  for (let run = 0; run < RUNS; run++) {
    const { tests, snapshots = [] } = (await runLeyland(root, args)).results!.specs[0]!;
    const verdicts = tests.map(({ id, state, attempts }, index) => {
      const cause = snapshots.find(({ testId }) => testId === id)?.causes[0] ?? attempts[0]?.error?.message;
      return `${cases[index]!.name}: ${state === 'passed' ? state : cause}`;
    });
    expect(verdicts).toEqual(cases.map(({ name, cause = 'passed' }) => `${name}: ${cause}`));
  }
});
