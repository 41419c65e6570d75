import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { decodedMappings, isIgnored, TraceMap } from '@jridgewell/trace-mapping';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { eventually, OpenRunner } from './open-runner.ts';

const PAGE = `<!doctype html><h1>Shop</h1>
<button onclick="fetch('/stock').then((r) => r.text()).then((text) => (this.textContent = text))">Check</button>`;

const config = (settings: string): string => `module.exports = {
  ${settings},
  experimentalInteractiveRunEvents: true,
  e2e: {
    supportFile: false,
    setupNodeEvents(on) {
      for (const event of ['before:run', 'before:spec', 'after:spec', 'after:run']) on(event, () => console.log('event', event));
    },
  },
};`;

const shopSpec = (stock: string): string => `
  it('starts on no page', () => { cy.log('early step'); });
  it('checks the stock', () => {
    cy.intercept('/stock', '${stock}').as('stock');
    cy.visit('http://127.0.0.1:${(app.address() as AddressInfo).port}/shop');
    cy.get('h1').should('have.text', 'Shop');
    cy.getAllLocalStorage().should('be.empty');
  });`;

const app = createServer((_request, response) =>
  response.writeHead(200, { 'content-type': 'text/html' }).end(PAGE),
);
const runner = new OpenRunner();
const events = (): string[] => [...runner.output.matchAll(/^event (.*)$/gm)].map(([, name]) => name!);
const saveSpec = (source: string): Promise<string[]> =>
  runner.resultsOf(() => runner.save({ 'cypress/e2e/shop.cy.js': source }));

beforeAll(async () => {
  await once(app.listen(0, '127.0.0.1'), 'listening');
  await runner.prepare({
    'cypress.config.js': config('hangTimeout: 4000'),
    'cypress/e2e/shop.cy.js': shopSpec('3 left'),
    'cypress/e2e/other.cy.js': '',
  });
  await runner.open(['--e2e', '--spec', 'cypress/e2e/shop.cy.js']);
});
afterAll(async () => {
  await runner.close();
  app.close();
});

describe('a page spec', () => {
  test("runs at once with --spec, on the app's origin, and shows its URL", async () => {
    await eventually(() => runner.results).toEqual(['cypress/e2e/shop.cy.js  2 passed']);
    await runner.page
      .getByRole('region', { name: 'App' })
      .getByText(/^http:\/\/127\.0\.0\.1:\d+\/shop$/)
      .waitFor();
    await eventually(events).toEqual(['before:run', 'before:spec', 'after:spec']);
  });

  test('keeps the log of a test that ran before the page moved', async () => {
    await runner.button(/^passed starts on no page/).click();
    await runner.list('Command log').getByText('early step').waitFor();
  });

  test('keeps its routes after the last test, and reruns on a save', async () => {
    expect(await saveSpec(shopSpec('1 left'))).toEqual(['cypress/e2e/shop.cy.js  2 passed']);
    await runner.app.getByRole('button').click();
    await eventually(() => runner.app.getByRole('button').textContent()).toBe('1 left');
  });

  test('has DevTools ignore the driver, except where .debug() stops', async () => {
    const devTools = await runner.page.context().newCDPSession(runner.page);
    const announced = new Promise<string | undefined>((resolve) =>
      devTools.on('Debugger.scriptParsed', ({ url, sourceMapURL }) => {
        if (url.endsWith('/driver.js')) resolve(sourceMapURL);
      }),
    );
    await devTools.send('Debugger.enable');
    const map = new TraceMap(await (await fetch((await announced)!)).text());
    await devTools.detach();

    const lines = map.sourcesContent![0]!.split('\n');
    const stepped = decodedMappings(map).flatMap((segments, line) =>
      segments.flatMap(([column, source], index) =>
        isIgnored(map, map.sources[source!]!) ? [] : [lines[line]!.slice(column, segments[index + 1]?.[0])],
      ),
    );
    expect(stepped).toEqual(['debugger']);
  });

  test('hides secrets in an error while the spec still runs', async () => {
    const spec = `it('leaks', () => {
      cy.get('body', { timeout: 0 }).should('have.text', 'zq9-secret').type('zq9-secret', { log: false });
    });
    it('waits', () => { cy.log('still going'); cy.pause(); });`;
    runner.save({ 'cypress/e2e/shop.cy.js': spec });
    await runner.list('Command log').getByText('still going').waitFor();
    await runner.button(/^failed leaks/).click();
    const error = runner.page.getByRole('group', { name: 'Error' });
    await eventually(() => error.textContent()).toContain('shop.cy.js:2');
    expect(await error.textContent()).not.toContain('zq9');
  });
});

describe('the runner outlives', () => {
  test('a breakpoint, at which neither hangTimeout nor a command runs out of time', async () => {
    const devTools = await runner.page.context().newCDPSession(runner.page);
    await devTools.send('Debugger.enable');
    devTools.once('Debugger.paused', () => setTimeout(() => devTools.send('Debugger.resume'), 6000));
    const spec = `it('waits', () => {
      cy.then({ timeout: 4000 }, () => new Promise((resolve) => setTimeout(() => { debugger; setTimeout(resolve, 200); })));
    });`;
    expect(await saveSpec(spec)).toEqual(['cypress/e2e/shop.cy.js  1 passed']);

    const paused = new Promise((resolve) => devTools.once('Debugger.paused', resolve));
    runner.save({ 'cypress/e2e/shop.cy.js': `it('debugs', () => { cy.wrap(1).debug(); });` });
    await paused;
    expect(await saveSpec(`it('is saved at a breakpoint', () => {});`)).toEqual([
      'cypress/e2e/shop.cy.js  1 passed',
    ]);
    await devTools.detach();
  });

  test('an endless loop', async () => {
    expect(await saveSpec(`it('spins', () => { cy.wait(50).then(() => { for (;;); }); });`)).toEqual([
      expect.stringContaining('endless loop'),
    ]);
    await eventually(() => runner.page.getByRole('group', { name: 'Error' }).textContent()).toContain(
      'endless loop',
    );
    expect(await saveSpec(`it('is mended', () => {});`)).toEqual(['cypress/e2e/shop.cy.js  1 passed']);
  });

  test('a save in the middle of an endless loop', async () => {
    const spinning = runner.page.waitForEvent('console', (message) => message.text() === 'spinning');
    runner.save({ 'cypress/e2e/shop.cy.js': `it('spins', () => { console.log('spinning'); for (;;); });` });
    await spinning;
    runner.save({ 'cypress/e2e/shop.cy.js': `it('is mended', () => {}); it('twice', () => {});` });
    await eventually(() => runner.results.at(-1)).toBe('cypress/e2e/shop.cy.js  2 passed');
  });

  test('a crashed tab', async () => {
    const crash = `it('crashes', () => { cy.then(() => Cypress.automation('remote:debugger:protocol', { command: 'Page.crash' })); });`;
    expect(await saveSpec(crash)).toEqual([expect.stringContaining('crashed')]);
    expect(await saveSpec(`it('is mended', () => {});`)).toEqual(['cypress/e2e/shop.cy.js  1 passed']);
  });
});

describe('a changed config', () => {
  test('that does not load is shown until it is mended', async () => {
    runner.save({ 'cypress.config.js': `throw new Error('half typed');` });
    await eventually(() => runner.page.getByRole('group', { name: 'Error' }).textContent()).toContain(
      'half typed',
    );
    runner.save({
      'cypress/e2e/shop.cy.js': `it('one', () => { cy.log('first'); }); it('two', () => { cy.log('second'); });`,
    });
    const mended = config('numTestsKeptInMemory: 1, watchForFileChanges: false');
    expect(await runner.resultsOf(() => runner.save({ 'cypress.config.js': mended }))).toEqual([
      'cypress/e2e/shop.cy.js  2 passed',
    ]);
  });

  test('keeps snapshots of only numTestsKeptInMemory tests', async () => {
    await runner.list('Command log').getByText('second').waitFor();
    expect(await runner.page.getByText('numTestsKeptInMemory').count()).toBe(0);
    await runner.button(/^passed one/).click();
    await runner.list('Command log').getByText('first').waitFor();
    expect(await runner.page.getByText('numTestsKeptInMemory').count()).toBe(1);
  });

  test('without watchForFileChanges reruns only when asked, with the new code', async () => {
    const before = runner.results.length;
    runner.save({ 'cypress/e2e/shop.cy.js': `it('only', () => {});`, 'cypress/e2e/new.cy.js': '' });
    await runner.list('Specs').getByText('new.cy.js').waitFor();
    await runner.resultsOf(() => runner.button('Run again').click());
    expect(runner.results.slice(before)).toEqual(['cypress/e2e/shop.cy.js  1 passed']);
  });
});

test('Ctrl+C closes the tab and ends the run', async () => {
  const { page } = runner;
  runner.command.kill('SIGINT');
  expect(await runner.exitCode).toBe(0);
  expect(events().at(-1)).toBe('after:run');
  await eventually(() => page.isClosed()).toBe(true);
});
