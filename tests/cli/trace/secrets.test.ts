import { globSync } from 'tinyglobby';
import { readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { beforeAll, expect, test } from 'vitest';
import type { Run } from '../run-leyland.ts';
import { runAgainst, sharedFolder, traceOf } from './shared-run.ts';

/** It passes on whatever is typed, in every way that an app can. */
const LEAKY_PAGE = `<!doctype html><input id="password" type="password"><input id="quiet"><input id="card"><input id="pin">
  <div id="rich" contenteditable></div><input id="open"><p></p>
  <script>
    card.oninput = () => (card.value = card.value.replaceAll(' ', '').replace(/(.{4})(?=.)/g, '$1 '));
    document.addEventListener('input', ({ target }) => {
      if (target === pin || target === card) return;
      const value = target.value ?? target.textContent;
      target.setAttribute('value', value);
      Object.assign(document.querySelector('p'), { textContent: value, title: value });
      console.error('typed', value, { value });
      history.replaceState(null, '', '?' + new URLSearchParams({ value }));
      fetch('/missing?q=' + encodeURIComponent(value), { method: 'POST', body: JSON.stringify({ value }) });
    });
  </script>`;

const server: RequestListener = ({ url, headers: { cookie } }, response) => {
  const headers = { 'content-type': 'text/html', 'set-cookie': 'sid=zq9-served-cookie' };
  response.writeHead(url!.startsWith('/missing') ? 404 : 200, headers).end(url === '/' ? LEAKY_PAGE : cookie);
};

// Every secret starts with zq9, and no other text does.
const SPEC = `
  beforeEach(() => cy.visit('/'));

  it('typed', () => {
    cy.get('#password').type('zq9 "pass" & w\\u00f6rd{enter}');
    cy.get('#quiet').type('zq9-quiet', { log: false }).should('have.value', 'zq9-quiet');
    cy.get('#rich').type('zq9-rich', { log: false });
    cy.get('#card').type('zq9x4242', { log: false });
    cy.get('#pin').type('73', { log: false });
    cy.get('#open').type('public');
    cy.get('#card').invoke('val');
    cy.contains('zq9-quiet', { timeout: 0 });
  });

  it('env', () => {
    cy.window().then(async (win) => (await win.fetch('/echo')).text());
    cy.env(['token', 'account']).then(({ token, account }) => {
      cy.log(token);
      cy.get('#open').type(account.key);
      cy.wrap({ token }, { timeout: 0 }).should('deep.equal', { token: 'other' });
    });
  });

  it('headers', () => {
    cy.intercept('/routed').as('routed');
    cy.setCookie('own', 'zq9-set-cookie');
    cy.request({ url: '/api', headers: { Authorization: 'Bearer zq9-request' } });
    cy.request(Cypress.config('baseUrl').replace('//', '//ada:zq9-address@'));
    cy.getCookies();
    cy.window().then(async (win) => {
      await win.fetch('/plain', { headers: new win.Headers({ authorization: 'Basic zq9-fetch' }) });
      const xhr = new win.XMLHttpRequest();
      xhr.open('GET', '/routed');
      xhr.setRequestHeader('Authorization', 'zq9-xhr');
      xhr.send();
    });
    cy.wait('@routed').its('request.headers', { timeout: 0 }).should('deep.equal', {});
  });

  it('never typed', () => {
    const code = 'zq9-variable';
    cy.get('#gone', { timeout: 0 }).type(code, { log: false });
    cy.get('#password').type('zq9-unreached');
  });

  it.skip('skipped', () => cy.get('#quiet').type('zq9-skipped', { log: false }));

  it('another origin', () => {
    cy.origin(Cypress.expose('otherOrigin'), () => {
      cy.visit('/');
      cy.get('#password').type('zq9-abroad');
      cy.get('p', { timeout: 0 }).should('have.text', 'nothing');
    });
  });`;

const root = sharedFolder();
let run: Run;

beforeAll(async () => {
  const env = { token: 'zq9-env-token', account: { key: 'zq9-env-key' } };
  run = await runAgainst(root, server, { 'cypress/e2e/secrets.cy.js': SPEC }, { env });
});

/** The first five characters of a secret are too few to be told from other text. */
const leaksIn = (text: string): string[] =>
  text.match(/.{0,40}zq9(?:[-x][a-z\d]{2}|(?: |\+|%20)(?:\\?"|%22)p).{0,40}/g) ?? [];

test('each test fails where it is meant to, and has a trace', () => {
  const failedSteps = ['typed', 'env', 'headers', 'another origin'].map(
    (title) => traceOf(run, title).steps.findLast(({ state }) => state === 'failed')?.name,
  );
  expect(failedSteps, run.output).toEqual(['contains', 'assert', 'assert', 'assert']);
});

test('no secret is in the terminal', () => {
  expect(leaksIn(run.output)).toEqual([]);
});

test('no secret is in any file that the run wrote', () => {
  const files = globSync('.leyland/**', { cwd: root, dot: true, absolute: true });
  expect(files.filter((file) => file.includes('/traces/'))).toHaveLength(5);
  expect(files.flatMap((file) => leaksIn(readFileSync(file, 'utf8')))).toEqual([]);
});

test('fields keep the length of their text, and other text stays', () => {
  const values = traceOf(run, 'typed').nodes.map((node) => (node as { value?: string }).value);
  expect(values).toEqual(expect.arrayContaining(['**', 'public']));
  expect(values).not.toContain('73');
});
