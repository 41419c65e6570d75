import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { createServer, get, type OutgoingHttpHeaders } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test, vi } from 'vitest';
import { WebSocket } from 'ws';
import { COMPONENT_PROJECT, createProject, runLeyland, writeFiles } from '../run-leyland.ts';

const AS_OWN_PAGE = { 'sec-fetch-site': 'same-origin' };

test("the run's server gives the project's files to its own pages only, and none from outside", async () => {
  const otherSite = createServer((_, response) =>
    response.setHeader('content-type', 'text/html').end(`<script>
    onmessage = ({ data, source }) => {
      const script = (resolve) => document.head.append(Object.assign(document.createElement('script'),
        { src: data, onload: () => resolve('read'), onerror: () => resolve('refused') }));
      const reading = fetch(data).then((response) => (response.ok ? 'read' : 'refused'), () => 'refused');
      Promise.all([reading, new Promise(script)]).then((outcomes) => source.postMessage(outcomes, '*'));
    };
  </script>`),
  ).listen(0, '127.0.0.1');
  onTestFinished(() => void otherSite.close().closeAllConnections());
  await once(otherSite, 'listening');
  const root = createProject({
    ...COMPONENT_PROJECT,
    '../outside.txt': 'SECRET',
    'source.js': `void 'SECRET';`,
    'a.cy.js': `const source = location.origin + '/__cypress/src/source.js';
      it('reads its own files', () => {
        cy.then(() => fetch(source).then((response) => response.text())).should('include', 'SECRET');
        cy.request(source).its('body').should('include', 'SECRET');
      });
      it('reads none outside the project', () => {
        for (const path of ['/../outside.txt', '/..%2f..%2foutside.txt', '/@fs' + Cypress.config('projectRoot') + '/../outside.txt'])
          cy.request({ url: location.origin + '/__cypress/src' + path, failOnStatusCode: false }).its('body').should('not.include', 'SECRET');
      });
      it('shows no token to a route', () => {
        cy.intercept('/missing.txt').as('source');
        cy.then(() => fetch('/missing.txt'));
        cy.wait('@source').then(({ request, response }) => {
          expect(response.statusCode).to.equal(404);
          expect(Object.keys(request.headers).join()).not.to.match(/leyland|authorization/);
        });
      });
      it('keeps them from another page', { defaultCommandTimeout: 60000 }, () => {
        const frame = document.body.appendChild(document.createElement('iframe'));
        frame.onload = () => frame.contentWindow.postMessage(source, '*');
        frame.src = 'http://localhost:${(otherSite.address() as AddressInfo).port}';
        cy.wrap(new Promise((resolve) => (onmessage = ({ data }) => resolve(data)))).should('eql', ['refused', 'refused']);
      });
      it('waits', () => { cy.writeFile('port.json', { port: location.port }); cy.readFile('done.txt', { timeout: 90000 }); });`,
  });
  const running = runLeyland(root, ['run', '--component']);
  const { port } = await vi.waitFor(() => JSON.parse(readFileSync(join(root, 'port.json'), 'utf8')), 90_000);
  const reveals = async (path: string, headers: OutgoingHttpHeaders = {}) => {
    const [response] = await once(get({ host: '127.0.0.1', port, path, headers }), 'response');
    return (await text(response)).includes('SECRET');
  };
  const connects = (path: string, origin: string) =>
    once(new WebSocket(`ws://127.0.0.1:${port}${path}`, 'vite-hmr', { origin }), 'open').then(
      () => true,
      () => false,
    );

  const outcomes = {
    likeOwnPage: await reveals('/__cypress/src/source.js', AS_OWN_PAGE),
    noToken: await reveals('/__cypress/src/source.js'),
    wrongToken: await reveals('/__cypress/src/source.js', { 'x-leyland-token': 'wrong' }),
    taskSocket: await connects('/__leyland/socket/any', `http://localhost:${port}`),
    bundlerSocket: await connects('/__cypress/src/', `http://localhost:${port}`),
  };
  writeFiles(root, { 'done.txt': '' });
  const run = await running;

  expect(Object.keys(outcomes).filter((name) => Reflect.get(outcomes, name))).toEqual([]);
  expect(run.results!.totals, run.output).toMatchObject({ passed: 5, failed: 0 });
});
