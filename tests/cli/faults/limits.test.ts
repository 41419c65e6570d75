import { once } from 'node:events';
import { truncateSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { createProject, E2E_PROJECT, runLeyland } from '../run-leyland.ts';
import { failuresOf } from './errors-of.ts';

const MIB = 2 ** 20;

test('what is past a limit fails its own test by name, and long chains of redirects are quiet', async () => {
  const server = createServer((request, response) => {
    const hops = Number(request.url!.slice(1));
    if (hops > 0) response.writeHead(302, { location: `/${hops - 1}` }).end();
    else if (request.url === '/huge')
      response.writeHead(200, { 'content-length': 300 * MIB }).write('x'.repeat(2000));
    else response.writeHead(200, { 'content-type': 'text/html' }).end('<p>Arrived</p>');
  }).listen(0, '127.0.0.1');
  onTestFinished(() => void server.close().closeAllConnections());
  await once(server, 'listening');
  const root = createProject({
    ...E2E_PROJECT,
    'cypress/fixtures/large.zip': '',
    'cypress/fixtures/huge.zip': '',
    'cypress/e2e/a.cy.js': `
      const fetchInApp = (url) => cy.visit('/').then((win) => void win.fetch(url).catch(() => {}));
      it('file', () => { cy.readFile('cypress/fixtures/huge.zip'); });
      it('fixture', () => { cy.fixture('huge.zip'); });
      it('stub', () => { cy.intercept('/a', { fixture: 'large.zip' }); });
      it('request', () => { cy.request('/huge'); });
      it('watched response', () => { cy.intercept('/huge').as('huge'); fetchInApp('/huge').wait('@huge'); });
      it('commands', () => { (function again() { cy.then(again); })(); });
      it('argument', () => {
        const circle = {};
        cy.task('any', (circle.self = circle));
      });
      it('too many redirects', () => { cy.request('/15'); });
      it('redirects', () => {
        cy.visit('/15').contains('Arrived');
        cy.request('/10').its('status').should('equal', 200);
        cy.intercept('/*').as('hop');
        cy.window().then((win) => win.fetch('/15')).its('status').should('equal', 200);
      });`,
  });
  truncateSync(join(root, 'cypress/fixtures/large.zip'), 65 * MIB);
  truncateSync(join(root, 'cypress/fixtures/huge.zip'), 257 * MIB);
  const baseUrl = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;

  const run = await runLeyland(root, ['run', '--config', `baseUrl=${baseUrl}`]);

  expect(failuresOf(run), run.output).toEqual({
    file: expect.stringContaining('larger than 256 MiB'),
    fixture: expect.stringContaining('larger than 256 MiB'),
    stub: expect.stringContaining('larger than 64 MiB'),
    request: expect.stringContaining('larger than 256 MiB'),
    'watched response': expect.stringContaining('larger than 256 MiB'),
    commands: expect.stringContaining('nested more than 10000 deep'),
    'too many redirects': expect.stringContaining('redirected more than 10 times'),
    argument: expect.stringContaining('circular'),
  });
  expect(run.verdicts.redirects).toBe('passed');
  expect(run.stderr).toBe('');
});
