import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Browser, Page } from 'playwright-core';
import { afterAll, afterEach, beforeAll, beforeEach, describe, expect, it, onTestFinished } from 'vitest';
import { unwrapTraceFile, wrapTraceFile } from '../../../src/protocol/trace-files.ts';
import { parseTrace } from '../../../src/ui/replay/parse-trace.ts';
import { axeViolations } from '../axe.ts';
import { launchBrowser } from '../drive-browser.ts';
import { type Run, runLeyland, writeFiles } from '../run-leyland.ts';
import {
  copyOf,
  dataOf,
  eventually,
  fileUrlOf,
  logEntry,
  replayed,
  serve,
  testLink,
} from './report-tools.ts';
import { MARKUP, SHOP_PROJECT } from './shop-project.ts';

const root = realpathSync(mkdtempSync(join(tmpdir(), 'leyland-report-')));
const report = join(root, '.leyland/report');
let run: Run;
let browser: Browser;
let page: Page;

beforeAll(async () => {
  writeFiles(root, SHOP_PROJECT);
  run = await runLeyland(root, ['run']);
  browser = await launchBrowser();
});
afterAll(async () => {
  await browser?.close();
  rmSync(root, { recursive: true, force: true });
});
beforeEach(async () => {
  page = await browser.newPage({ viewport: { width: 1400, height: 900 } });
  page.setDefaultTimeout(20_000);
});
afterEach(() => page.close());

async function openTest(title: string, url = fileUrlOf(report)): Promise<void> {
  await page.goto(url);
  await testLink(page, title).click();
  await page.getByRole('heading', { name: title }).waitFor();
}

const listedTitles = (): Promise<string[]> => page.locator('.test-row-title').allTextContents();
const shownTitle = (): Promise<string | null> =>
  page.getByRole('region', { name: 'Test', exact: true }).getByRole('heading').textContent();

describe('the list of tests', () => {
  it('has failed tests first, by title, and marks a flaky one', async () => {
    await page.goto(fileUrlOf(report));
    await eventually(listedTitles).toEqual([
      'cart › keeps the address',
      'cart › totals the items',
      `title ${MARKUP}`,
      'The spec could not run',
      'shelf › loads in time',
      'shelf › lists the fruit',
      'shelf › sorts by price',
    ]);
    expect(await testLink(page, 'flaky').textContent()).toContain('loads in time');
    expect(await page.title()).toBe('4 failed · Leyland report');
    expect(run.stdout).toContain('Report .leyland/report/index.html');
  });

  it('is searched by title and error, and filtered by verdict', async () => {
    await page.goto(fileUrlOf(report));
    const search = page.getByRole('searchbox', { name: 'Search tests' });
    await search.fill('ITEMS cart');
    await eventually(listedTitles).toEqual(['cart › totals the items']);
    await search.fill('leeds');
    await eventually(listedTitles).toEqual(['cart › keeps the address']);
    await search.fill('quince');
    await page.getByText('No test matches').waitFor();
    await search.press('Escape');
    await page.getByRole('button', { name: 'passed 2' }).click();
    await eventually(listedTitles).toEqual(['shelf › loads in time', 'shelf › lists the fruit']);
  });

  it('shows why a spec did not load, and why a run did not finish', async () => {
    const interrupted = copyOf(report, (data) => ({ ...data, interruption: 'Stopped by SIGINT.' }));
    await openTest('The spec could not run', fileUrlOf(interrupted));
    expect(await page.getByRole('group', { name: 'Error' }).textContent()).toContain('could not be compiled');
    expect(await page.getByRole('alert').textContent()).toBe('The run did not finish: Stopped by SIGINT.');
  });

  it('says why a test whose page hung has no log', async () => {
    const error = { name: 'Error', message: 'The page gave no sign of life.', stack: '' };
    const tests = [{ id: 'r1', titlePath: ['loops'], state: 'skipped', attempts: [] }];
    const specs = [{ path: 'loop.cy.js', duration: 1, warnings: [], tests, error }];
    await page.goto(fileUrlOf(copyOf(report, (data) => ({ ...data, specs }))));
    await page.getByText('There is no command log or page to show').waitFor();
    await testLink(page, 'loops').click();
    await page.getByText('This test has no result').waitFor();
    expect(await page.getByRole('group', { name: 'Error' }).textContent()).toContain('no sign of life');
  });

  it('renders a screenful of 5,000 tests, and reaches the last', async () => {
    const tests = Array.from({ length: 5000 }, (_, n) => ({
      id: `r${n}`,
      titlePath: [`test ${n + 1}`],
      state: 'passed',
      attempts: [],
    }));
    const specs = [{ path: 'many.cy.js', duration: 1, warnings: [], tests }];
    await page.goto(fileUrlOf(copyOf(report, (data) => ({ ...data, specs }))));
    await page.getByText('test 1', { exact: true }).click();
    await page.keyboard.press('End');
    await eventually(shownTitle).toBe('test 5000');
    await eventually(() => testLink(page, 'test 4999').isVisible()).toBe(true);
    expect((await listedTitles()).length).toBeLessThan(80);
  });
});

describe('a failed test', () => {
  it('shows its hooks, commands, request, console output, routes and stubs', async () => {
    await openTest('totals the items');
    for (const name of [
      'before each',
      'test body',
      /get #coupon 1 matched/,
      /POST \/api\/cart stubbed @addItem 200/,
      /warn Stock is low/,
      /failed assert .* expected .*2 items.* actual .*1 item/,
    ])
      await logEntry(page, name).waitFor();
    const cells = (name: string): Promise<string[]> =>
      page.getByRole('table', { name }).getByRole('cell').allTextContents();
    expect(await cells('Routes')).toEqual(['POST', '/api/cart', 'Yes', '@addItem', '1']);
    expect(await cells('Spies and stubs')).toEqual(['stub', expect.any(String), '@track', '1']);
  });

  it('shows the DOM of the step under the pointer, and keeps that of a pinned one', async () => {
    await openTest('totals the items');
    await eventually(() => replayed(page, '#total').textContent()).toBe('1 item');
    await logEntry(page, 'get #add').hover();
    await eventually(() => replayed(page, '#total').textContent()).toBe('0 items');

    const printed = page.waitForEvent('console', (message) => message.text().includes('type AUTUMN'));
    await logEntry(page, 'type AUTUMN').click();
    await printed;
    await logEntry(page, 'contains').hover();
    await page.getByRole('button', { name: 'Before', exact: true }).click();
    await eventually(() => replayed(page, '#coupon').inputValue()).toBe('');
    await page.getByRole('button', { name: 'After', exact: true }).click();
    await eventually(() => replayed(page, '#coupon').inputValue()).toBe('AUTUMN');
  });

  it('shows the bodies of a request', async () => {
    await openTest('totals the items');
    await page.getByRole('tab', { name: 'Requests' }).click();
    await page.getByRole('list', { name: 'Requests' }).getByRole('button', { name: '/api/cart' }).click();
    await page.getByRole('tab', { name: 'Details' }).click();
    expect(await page.getByRole('group', { name: 'Details of the step' }).textContent()).toMatch(
      /"fruit": "fig".*"count": 1/s,
    );
  });

  it('shows its error with a diff, a code frame and a link to the editor', async () => {
    await openTest('keeps the address');
    const error = page.getByRole('group', { name: 'Error' });
    expect(await error.textContent()).toMatch(/- +"?city"?: ["']Leeds.*\+ +"?city"?: ["']York/s);
    expect(await error.locator('[data-mark=failed]').textContent()).toContain("expect({ city: 'Leeds'");
    expect(await error.getByRole('link').first().getAttribute('href')).toMatch(
      /^vscode:\/\/file\/.*\/cypress\/e2e\/b-cart\.cy\.js:17:\d+$/,
    );
  });

  it('shows the failed attempt of a flaky test first', async () => {
    await openTest('loads in time');
    await logEntry(page, /failed assert expected 0 to equal 1/).waitFor();
    await page.getByRole('button', { name: 'Attempt 2' }).click();
    await page.getByText('No trace was kept').waitFor();
  });

  it('has a link to each step', async () => {
    await openTest('totals the items');
    await logEntry(page, 'get #add').click();
    const link = page.url();
    await page.goto('about:blank');
    await page.goto(link);
    await eventually(() => logEntry(page, 'get #add').getAttribute('aria-pressed')).toBe('true');
    await eventually(() => replayed(page, '#total').textContent()).toBe('0 items');

    await page.goto(link.replace(/test=\w+/, 'test=gone'));
    await page.getByText('This report has no such test').waitFor();
  });

  it('renders a screenful of 5,000 steps, from the failing one to the first', async () => {
    const copy = copyOf(report);
    const file = join(copy, dataOf(copy).specs[1]!.tests[0]!.attempts[0]!.trace!);
    const trace = parseTrace(unwrapTraceFile(readFileSync(file, 'utf8')));
    const model = trace.steps.find(({ message }) => message === '#add')!;
    const steps = Array.from({ length: 5000 }, (_, n) => ({
      ...model,
      id: n + 1,
      message: `#row-${n + 1}`,
      state: n === 4999 ? 'failed' : 'passed',
    }));
    const long = { ...trace, steps, requests: [], console: [], routes: [], doubles: [] };
    writeFileSync(file, wrapTraceFile(JSON.stringify(long)));

    await openTest('totals the items', fileUrlOf(copy));
    await logEntry(page, '#row-5000').click();
    expect(await logEntry(page, '#row-').count()).toBeLessThan(80);
    await page.keyboard.press('Home');
    await logEntry(page, /#row-1 /).click();
    await eventually(() => replayed(page, '#total').textContent()).toBe('0 items');
    await page.getByRole('searchbox', { name: 'Filter steps' }).fill('row-2500');
    await eventually(() => logEntry(page, '#row-').allTextContents()).toEqual([
      expect.stringContaining('#row-2500'),
    ]);
  });

  it('can be read with the keyboard alone', async () => {
    const pinned = (): Promise<string | null> =>
      page.getByRole('list', { name: 'Command log' }).getByRole('button', { pressed: true }).textContent();
    await page.goto(fileUrlOf(report));
    await eventually(shownTitle).toBe('keeps the address');
    await page.keyboard.press('j');
    await logEntry(page, 'get #add').waitFor();
    await page.keyboard.press('[');
    await eventually(pinned).toContain('get #total');
    await logEntry(page, 'get #total').focus();
    await page.keyboard.press('ArrowUp');
    await eventually(pinned).toContain('contains');
    await page.keyboard.press('/');
    await page.keyboard.type('fruit');
    await page.keyboard.press('Enter');
    await eventually(shownTitle).toBe('lists the fruit');
  });
});

describe('the page', () => {
  it('has no violation that axe finds', async () => {
    await openTest('totals the items');
    await logEntry(page, 'type AUTUMN').click();
    await page.getByRole('tab', { name: 'Requests' }).click();
    expect(await axeViolations(page)).toEqual([]);
    await testLink(page, 'loads in time').click();
    await page.getByRole('tab', { name: 'Screenshots' }).click();
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press('?');
    await page.getByRole('dialog').waitFor();
    expect(await axeViolations(page)).toEqual([]);
  });

  it('shows markup as text, and runs no script of a recorded page', async () => {
    await openTest(`title ${MARKUP}`);
    await logEntry(page, `console ${MARKUP}`).waitFor();
    await logEntry(page, `log ${MARKUP}`).click();
    await replayed(page, '#text').waitFor();
    await page.locator('.replay[aria-busy=false]').waitFor();
    expect(await page.getByRole('group', { name: 'Error' }).textContent()).toContain(`error ${MARKUP}`);
    expect(await page.evaluate('[window.isHacked, document.images.length]')).toEqual([undefined, 0]);
  });

  it('works when moved, under any path of a static server, and asks for nothing outside it', async () => {
    const moved = copyOf(report);
    const server = createServer(({ url = '' }, response) => {
      const file = join(moved, url.replace('/jobs/7/artifact/', ''));
      response.writeHead(existsSync(file) ? 200 : 404).end(existsSync(file) ? readFileSync(file) : '');
    });
    await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
    onTestFinished(() => void server.close());
    const base = `http://127.0.0.1:${(server.address() as AddressInfo).port}/jobs/7/artifact/`;
    const requested: string[] = [];
    page.on('request', (request) => requested.push(request.url()));

    await openTest('totals the items', `${base}index.html`);
    await replayed(page, '#total').waitFor();
    await page.getByRole('tab', { name: 'Screenshots' }).click();
    await eventually(() =>
      page
        .getByRole('img', { name: 'totals the items (failed)' })
        .evaluate((image: HTMLImageElement) => image.naturalWidth),
    ).toBe(640);
    expect(requested.filter((url) => !url.startsWith(base))).toEqual([]);
  });

  it('resizes a pane by dragging its edge, even across the replayed page', async () => {
    await openTest('totals the items');
    await replayed(page, '#total').waitFor();
    const edge = page.getByRole('separator', { name: 'Resize the command log' });
    await edge.hover();
    await page.mouse.down();
    await page.mouse.move(1000, 300, { steps: 3 });
    await page.mouse.up();
    await eventually(async () => (await edge.boundingBox())?.x).toBe(1000);
  });

  it('names the failures where scripts may not run', async () => {
    const plain = await browser.newPage({ javaScriptEnabled: false });
    onTestFinished(() => plain.close());
    await plain.goto(fileUrlOf(report));
    expect(await plain.locator('pre').textContent()).toContain(
      'cypress/e2e/b-cart.cy.js › cart › totals the items',
    );
  });

  it.each([
    ['cut short', (text: string) => text.slice(0, 200), 'This trace is damaged'],
    ['of the wrong shape', () => 'leylandTraceFile({"version":1,"steps":7});', 'This trace is damaged'],
    ['newer', (text: string) => text.replace(/"version":\d+/, '"version":99'), 'a newer version of Leyland'],
  ])('explains a trace that is %s, and still shows the error', async (_, change, message) => {
    const copy = copyOf(report);
    const trace = join(copy, dataOf(copy).specs[1]!.tests[0]!.attempts[0]!.trace!);
    writeFileSync(trace, change(readFileSync(trace, 'utf8')));
    await openTest('totals the items', fileUrlOf(copy));
    expect(await page.getByRole('alert').textContent()).toContain(message);
    expect(await page.getByRole('group', { name: 'Error' }).textContent()).toContain('2 items');
  });

  it.each([
    ['newer', { version: 99 }, 'Update Leyland'],
    ['damaged', { specs: [null] }, 'The report is damaged'],
  ])('explains a report that is %s', async (_, change, message) => {
    await page.goto(fileUrlOf(copyOf(report, (data) => ({ ...data, ...change }))));
    expect(await page.getByRole('alert').textContent()).toContain(message);
  });
});

describe('leyland report', () => {
  it.skipIf(process.platform === 'win32')(
    'serves the last run, and opens the editor at the failing line',
    async () => {
      writeFileSync(join(root, 'code'), '#!/bin/sh\necho "$@" > "$0.log"\n', { mode: 0o755 });
      await openTest('totals the items', await serve(root, [], { LAUNCH_EDITOR: join(root, 'code') }));
      await replayed(page, '#total').waitFor();
      await page.getByRole('button', { name: 'cypress/e2e/b-cart.cy.js:13' }).first().click();
      await eventually(() => readFileSync(join(root, 'code.log'), 'utf8')).toContain(
        join(root, 'cypress/e2e/b-cart.cy.js:13:'),
      );
    },
  );

  it('opens a report of the first version', async () => {
    await openTest('totals the items', await serve(root, [join(import.meta.dirname, 'fixtures/report-v1')]));
    await logEntry(page, 'get #add').click();
    await eventually(() => replayed(page, '#total').textContent()).toBe('0 items');
  });
});
