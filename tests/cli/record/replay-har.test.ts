import { gzipSync } from 'node:zlib';
import { expect, it, onTestFinished } from 'vitest';
import { E2E_PROJECT, runLeyland } from '../run-leyland.ts';
import { serve } from './shop.ts';

const RECORDED = 'https://staging.example.com';

function entry(method: string, path: string, text: string, response: object = {}, sent?: string): object {
  return {
    request: {
      method,
      url: new URL(path, RECORDED).href,
      headers: [{ name: ':authority', value: 'x' }],
      postData: sent && { text: sent },
    },
    response: {
      status: 200,
      headers: [{ name: ':status', value: '200' }],
      content: { mimeType: 'text/plain', text },
      ...response,
    },
  };
}

const ENTRIES = [
  entry('GET', '/', '', { content: { mimeType: 'text/html', text: '<h1>Recorded</h1>' } }),
  entry('GET', '/app.js', 'window.from = "the HAR"'),
  entry('GET', '/api/count?_=1700000000000', 'one'),
  entry('GET', '/api/count?_=1700000000999', 'two'),
  entry('POST', '/graphql', 'the user', {}, '{"operationName":"User","query":"query User { me }"}'),
  entry('POST', '/graphql', 'the cart', {}, '{"operationName":"Cart","query":"query Cart { cart }"}'),
  entry('GET', '/api/zipped', '', {
    headers: [{ name: 'Content-Encoding', value: 'gzip' }],
    content: { encoding: 'base64', text: gzipSync('unzipped').toString('base64') },
  }),
  entry('GET', '/api/decoded', 'déjà', { headers: [{ name: 'content-encoding', value: 'br' }] }),
  entry('GET', '/api/old', '', { status: 302, redirectURL: `${RECORDED}/api/decoded` }),
  entry('GET', '/api/down', '', { status: 0, _error: 'net::ERR_CONNECTION_REFUSED' }),
  entry('GET', '/api/lost', '', { content: { size: 120, mimeType: 'application/json' } }),
  entry('PUT', 'https://api.example.com/things/1', 'put', {
    headers: [{ name: 'access-control-allow-origin', value: RECORDED }],
  }),
  entry(
    'POST',
    '/session',
    '',
    {
      status: 303,
      headers: [
        { name: 'Location', value: '/home' },
        { name: 'Set-Cookie', value: 'a=1; Domain=example.com; Secure\nb=2' },
      ],
    },
    'user=ada',
  ),
  entry('GET', '/api/events', '', { content: { mimeType: 'text/event-stream', text: 'data: tick\n\n' } }),
  {
    ...entry('GET', 'wss://staging.example.com/chat', '', { status: 101 }),
    _webSocketMessages: [
      { type: 'send', opcode: 1, data: 'ping' },
      { type: 'receive', opcode: 1, data: 'pong' },
    ],
  },
];

const INNER_SCRIPT = `
const listener = self.registration ? new BroadcastChannel('inner') : (self.parent ?? self);
new WebSocket('/api/inner-socket').onerror = () => {
  const socket = new WebSocket('/chat');
  socket.onopen = () => socket.send('ping');
  socket.onmessage = ({ data }) => listener.postMessage(data);
};`;

const SPEC = `
const ask = (path, init) => cy.window().then((win) => win.fetch(path, init).then((response) => response.text(), () => 'network error'));
const post = (path, json) => ask(path, { method: 'POST', body: JSON.stringify(json) });

describe('replay', () => {
  beforeEach(() => {
    cy.replayHar('shop.har', { live: '/locales/**' });
    cy.visit('/');
  });
  it('keeps documents, scripts and what is listed live', () => {
    cy.contains('Live');
    cy.window().its('from').should('eq', 'the server');
    ask('/locales/en.json').should('contain', 'Live');
  });
  it('answers in order, whatever the timestamp', () => {
    for (const text of ['one', 'two', 'two']) ask('/api/count?_=' + Date.now()).should('eq', text);
  });
  it('starts each test afresh', () => ask('/api/count').should('eq', 'one'));
  it('tells posts apart by body', () => {
    post('/graphql', { query: 'query Cart {\\n cart\\n}', operationName: 'Cart' }).should('eq', 'the cart');
    post('/graphql', { operationName: 'Orders' }).should('contain', 'No recording');
  });
  it('decodes bodies and follows redirects', () => {
    ask('/api/zipped').should('eq', 'unzipped');
    ask('/api/old').should('eq', 'déjà');
    ask('/api/down').should('eq', 'network error');
    ask('/api/lost').should('eq', '');
  });
  it('answers another origin and its preflight', () => {
    ask('https://api.example.com/things/1', { method: 'PUT', credentials: 'include' }).should('eq', 'put');
  });
  it('answers a form, with its cookies', () => {
    cy.get('form').submit();
    cy.location('pathname').should('eq', '/home');
    cy.getCookies().should('have.length', 2);
  });
  it('plays streams', () => {
    cy.window().then((win) => new Promise((resolve) => (new win.EventSource('/api/events').onmessage = resolve))).its('data').should('eq', 'tick');
    cy.window().then((win) => new Promise((resolve) => {
      const socket = Object.assign(new win.WebSocket('/chat'), { onopen: () => socket.send('ping'), onmessage: resolve });
    })).its('data').should('eq', 'pong');
  });
  it('lets cy.intercept stub, watch and edit', () => {
    cy.intercept('/api/zipped', 'stubbed');
    cy.intercept('/api/count', (request) => request.continue((response) => void (response.body += '!'))).as('count');
    ask('/api/zipped').should('eq', 'stubbed');
    ask('/api/count').should('eq', 'one!');
    cy.wait('@count');
  });
  it('holds back all that has no recording', () => {
    cy.window().then((win) => {
      win.navigator.sendBeacon('/api/beacon');
      win.addEventListener('pagehide', () => win.navigator.sendBeacon('/api/parting'));
      win.setInterval(() => win.fetch('/api/poll'), 5);
      const streams = [new win.EventSource('/api/unknown-events'), new win.WebSocket('/api/socket')];
      return Promise.all(streams.map((stream) => new Promise((resolve) => (stream.onerror = resolve))));
    });
    ask('/api/unknown').should('contain', 'No recording');
  });
  it('replays the sockets of workers and inner frames too', () => {
    const untilMessage = (start) => cy.window().then({ timeout: 30000 }, (win) => new Promise((resolve) => start(win, resolve))).its('data');
    untilMessage((win, resolve) => (new win.Worker('/inner.js').onmessage = resolve)).should('eq', 'pong');
    untilMessage((win, resolve) => {
      win.onmessage = resolve;
      win.document.body.innerHTML = '<iframe srcdoc="<script src=/inner.js></script>"></iframe>';
    }).should('eq', 'pong');
    untilMessage((win, resolve) => {
      new win.BroadcastChannel('inner').onmessage = resolve;
      win.navigator.serviceWorker.register('/inner.js', { scope: '/nowhere/' });
    }).should('eq', 'pong');
  });
  it('warns of a shared worker', () => cy.window().then((win) => void new win.SharedWorker('data:text/javascript,')));
});

it('ends with its test', () => {
  cy.visit('/');
  ask('/afterwards').should('contain', 'Live');
});
it('[failed] fails if asked to', () => {
  cy.replayHar('shop.har', { onUnrecorded: 'fail' });
  cy.visit('/');
  ask('/api/forbidden');
  cy.contains('Never');
});
for (const file of ['cut.har', 'bare.har', 'absent.har']) it('[failed] ' + file, () => cy.replayHar(file));
it('stays in force while the last page closes', () => {
  cy.replayHar('shop.har');
  cy.visit('/').then((win) => {
    win.addEventListener('pagehide', () => win.navigator.sendBeacon('/api/last'));
    win.setInterval(() => win.fetch('/api/poll'), 5);
  });
});`;

it('answers a spec from a HAR of DevTools, and lets no API request through', async () => {
  const site = await serve(({ url }, response) => {
    if (url === '/app.js') return response.end('window.from = "the server"');
    if (url === '/inner.js') return response.setHeader('content-type', 'text/javascript').end(INNER_SCRIPT);
    response.setHeader('content-type', 'text/html');
    response.end(
      '<h1>Live</h1><script src="/app.js"></script><form method="post" action="/session"><input name="user" value="ada"></form>',
    );
  });
  site.server.on('upgrade', ({ url }, socket) => site.requests.push(`UPGRADE ${url}`) && socket.destroy());
  onTestFinished(site.stop);

  const run = await runLeyland(
    {
      ...E2E_PROJECT,
      'cypress/e2e/har.cy.js': SPEC,
      'cypress/fixtures/shop.har': `\ufeff${JSON.stringify({ log: { entries: ENTRIES } })}`,
      'cypress/e2e/cut.har': '{ "log": { "entries": [',
      'bare.har': '{ "log": { "entries": [{ "request": { "method": "GET" }, "response": {} }] } }',
    },
    ['run', '--e2e', '--config', `baseUrl=${site.url}`],
  );

  const wrong = Object.entries(run.verdicts).filter(
    ([title, state]) => state !== (title.startsWith('[failed]') ? 'failed' : 'passed'),
  );
  expect(wrong, run.output).toEqual([]);
  expect(run.exitCode).toBe(4);
  expect(new Set(site.requests.filter((request) => request !== 'GET /favicon.ico'))).toEqual(
    new Set([
      'GET /',
      'GET /app.js',
      'GET /inner.js',
      'GET /locales/en.json',
      'GET /home',
      'GET /afterwards',
    ]),
  );
  for (const request of [
    `GET ${site.url}/api/unknown`,
    `POST ${site.url}/api/beacon`,
    `POST ${site.url}/graphql (Orders)`,
    `WebSocket ${site.url.replace('http', 'ws')}/api/socket`,
    `WebSocket ${site.url.replace('http', 'ws')}/api/inner-socket`,
  ]) {
    expect(run.output).toContain(`No recording answers ${request}`);
  }
  expect(run.output).toContain(`The HAR has no body for GET ${site.url}/api/lost`);
  expect(run.output).toContain('The page has started a shared worker');
  expect(run.output).toContain('cut.har is not valid JSON');
  expect(run.output).toContain('bare.har is not a valid HAR: log.entries[0].request.url is missing.');
  expect(run.output).toContain('The HAR file absent.har does not exist');
});
