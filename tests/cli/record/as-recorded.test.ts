import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { E2E_PROJECT, REPOSITORY, runLeyland } from '../run-leyland.ts';
import { serve } from './shop.ts';

const COMPILING_TIME = 300;

const SCRIPTS: Record<string, string> = {
  '/route.js': `import '/part.js';`,
  '/part.js': `setTimeout(() => (document.title = 'Loaded'), 50);`,
};

const SPEC = `
beforeEach(() => cy.replayHar('visit.har', { asRecorded: true }).visit('/'));

it('holds its clock while a cold server compiles', () => {
  cy.get('button').click();
  cy.advance(100).document().then(({ title }) => expect(title).to.equal('Loaded'));
});
it('goes on', () => {
  for (const name of ['first', 'second', 'third']) cy.matchImageSnapshot(name);
});
it('fails whatever listens', () => {
  cy.on('fail', () => false);
  cy.matchImageSnapshot('fourth');
});
it('outlives a page that it cannot read', () => {
  cy.window().then((win) => {
    win.setInterval(() => win.document.title, 10);
    win.location.href = win.location.href.replace('127.0.0.1', 'localhost');
  });
  cy.advance(100).advance(100);
});
it('cannot go on', () => {
  cy.matchImageSnapshot('fifth');
  cy.get('#gone', { timeout: 0 });
});`;

it('waits for slow scripts, and goes on after a snapshot fails', async () => {
  const site = await serve(({ url = '' }, response) => {
    const script = SCRIPTS[url];
    response.setHeader('content-type', script ? 'text/javascript' : 'text/html');
    if (script) setTimeout(() => response.end(script), COMPILING_TIME);
    else response.end(`<button onclick="setTimeout(() => import('/route.js'), 10)">Open</button>`);
  });
  onTestFinished(site.stop);

  const run = await runLeyland(
    {
      ...E2E_PROJECT,
      'cypress/e2e/visit.cy.js': SPEC,
      'visit.har': readFileSync(join(REPOSITORY, 'tests/unit/record/samples/recorded-v1.har')),
    },
    ['run', '--e2e', '--config', `baseUrl=${site.url}`, '--env', 'requireSnapshots=true'],
  );

  expect(run.verdicts, run.output).toEqual({
    'holds its clock while a cold server compiles': 'passed',
    'goes on': 'failed',
    'fails whatever listens': 'failed',
    'outlives a page that it cannot read': 'passed',
    'cannot go on': 'failed',
  });
  expect(run.output).toMatch(/"first"[^]*The test went on, and failed again:\n.*"second".*\n.*"third"/);
  expect(run.output).toMatch(/"fifth"[^]*It could not go on to its end:\n.*#gone/);
});
