import { readdirSync, readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import pixelmatch from 'pixelmatch';
import type { Browser, Page } from 'playwright-core';
import { PNG } from 'pngjs';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { unwrapTraceFile, wrapTraceFile } from '../../../src/protocol/trace-files.ts';
import type { TraceNode } from '../../../src/protocol/trace-dom.ts';
import { emptyTrace } from '../../../src/protocol/trace.ts';
import { REPOSITORY, type Run, writeFiles } from '../run-leyland.ts';
import { FEATURE_PAGES } from './feature-pages.ts';
import { launchWithScrollBars, openFromDisk } from './open-page.ts';
import { runAgainst, sharedFolder, traceFilesOf } from './shared-run.ts';

function square(rgb: number[]): Buffer {
  const png = new PNG({ width: 40, height: 40 });
  return PNG.sync.write(Object.assign(png, { data: png.data.fill(Buffer.from([...rgb, 255])) }));
}

const FILES: Record<string, [type: string, content: string | Buffer]> = {
  '/red.png': ['image/png', square([255, 0, 0])],
  '/green.png': ['image/png', square([0, 160, 0])],
  '/blue.png': ['image/png', square([0, 0, 255])],
  '/sprite.svg': [
    'image/svg+xml',
    '<svg xmlns="http://www.w3.org/2000/svg"><circle id="dot" cx="20" cy="20" r="18"/></svg>',
  ],
  '/font.woff2': [
    'font/woff2',
    readFileSync(join(REPOSITORY, 'node_modules/@fontsource/inter/files/inter-latin-900-italic.woff2')),
  ],
  '/css/outer.css': [
    'text/css',
    '@import "inner.css"; h1 { background: url(../green.png) } .unused { background: url(never.png) }',
  ],
  '/css/inner.css': ['text/css', 'h4 { background: url("../blue.png") }'],
  '/css/foreign.css': ['text/css', 'h2 { background: url(/red.png); color: white }'],
};

const requested: string[] = [];

const server: RequestListener = (request, response) => {
  const { pathname, searchParams } = new URL(request.url!, 'http://localhost');
  const page = FEATURE_PAGES[searchParams.get('feature')!]?.html.replaceAll(
    'OTHER',
    searchParams.get('other')!,
  );
  const [type, content] = page ? ['text/html', `<!doctype html><body>${page}`] : (FILES[pathname] ?? []);
  requested.push(pathname);
  response.writeHead(content ? 200 : 404, { 'content-type': type ?? 'text/plain' }).end(content);
};

const SPEC = Object.entries(FEATURE_PAGES).map(
  ([feature, { steps = '' }]) => `it('${feature}', () => {
    cy.visit('/', { qs: { feature: '${feature}', other: Cypress.expose('otherOrigin') } });
    ${steps}
    cy.window().then((win) => win.change?.());
    cy.log('compared');
    cy.screenshot('${feature}', { capture: 'viewport' });
    // The trace must outlive its page.
    cy.visit('/', { qs: { feature: 'scroll' } });
  });`,
);

const root = sharedFolder();
const report = join(root, '.leyland/report');
let run: Run;
let browser: Browser;
let page: Page;
const networkRequests: string[] = [];

beforeAll(async () => {
  const config = { trace: 'on', viewportWidth: 400, viewportHeight: 300 };
  run = await runAgainst(root, server, { 'cypress/e2e/features.cy.js': SPEC.join('\n') }, config);
  browser = await launchWithScrollBars();
  page = await openFromDisk(browser, 'replay-page.tsx', report);
  await page.context().route(/^https?:/, (route) => {
    networkRequests.push(route.request().url());
    return route.abort();
  });
});

afterAll(() => browser?.close());

async function replay(file: string | undefined, step = 'log', highlight = false): Promise<void> {
  await page.evaluate(`replay(...${JSON.stringify([file, step, highlight])})`);
  await page.waitForSelector('.replay[aria-busy=false]');
}

describe('a replay from disk, with the servers gone', () => {
  test.for(Object.keys(FEATURE_PAGES))('matches the live screenshot of %s', async (feature) => {
    expect(run.verdicts[feature], run.output).toBe('passed');
    await replay(traceFilesOf(run, feature)[0]);

    const live = PNG.sync.read(readFileSync(join(root, `cypress/screenshots/features.cy.js/${feature}.png`)));
    const replayed = PNG.sync.read(await page.screenshot());
    expect(pixelmatch(live.data, replayed.data, null, 400, 300, { threshold: 0.05 })).toBe(0);
  });

  test('marks the element and the click point, scaled to fit', async () => {
    await page.setViewportSize({ width: 200, height: 300 });
    await replay(traceFilesOf(run, 'focus and hover')[0], 'hover', true);
    await expect
      .poll(() => page.locator('.replay iframe').boundingBox())
      .toMatchObject({ width: 200, height: 150 });

    const mark = (await page.locator('.replay-mark').boundingBox())!;
    const point = (await page.locator('.replay-point').boundingBox())!;
    const element = await page.evaluate<DOMRect>(
      `frames[0].document.querySelector('b').getBoundingClientRect().toJSON()`,
    );
    expect(mark.x).toBeCloseTo(element.x / 2, 0);
    expect(mark.width).toBeCloseTo(element.width / 2, 0);
    expect(Math.abs(point.x + point.width / 2 - (mark.x + mark.width / 2))).toBeLessThan(1);
    expect(Math.abs(point.y + point.height / 2 - (mark.y + mark.height / 2))).toBeLessThan(1);
  });

  test('has each asset once, and none that the page never loaded', () => {
    const assets = readdirSync(join(report, 'trace-assets')).map((name) =>
      readFileSync(join(report, 'trace-assets', name), 'utf8'),
    );
    expect(assets.filter((text) => text.includes(square([255, 0, 0]).toString('base64')))).toHaveLength(1);
    expect(requested).not.toContain('/css/never.png');
    expect(requested).not.toContain('/on-no-server.svg');
  });
});

describe('an untrusted trace', () => {
  let count = 0;

  function write(content: string): string {
    const file = `traces/0000000${count++}.js`;
    writeFiles(report, { [file]: content });
    return file;
  }

  /** The last node is the document. */
  function traceWith(nodes: TraceNode[]): string {
    const snapshot = { root: nodes.length - 1, url: '', viewport: { width: 400, height: 300 } };
    const step = {
      id: 1,
      time: 0,
      kind: 'parent',
      name: 'log',
      message: '',
      state: 'passed',
      snapshots: [snapshot],
    };
    return wrapTraceFile(JSON.stringify({ ...emptyTrace(0), steps: [step], nodes }));
  }

  test('runs nothing, loads nothing and leads nowhere', async () => {
    const [attack, url] = ['top.wasAttacked = true', 'http://localhost:1/probe'];
    const element = (name: string, attributes: Record<string, string>, children?: number[]): TraceNode => ({
      type: 'element',
      name,
      attributes: Object.entries(attributes),
      children,
    });
    const parts: TraceNode[] = [
      attack,
      `@import "${url}"; body { background: url(${url}) }`,
      `<img src=x onerror="${attack}">`,
      element('script', {}, [0]),
      element('style', {}, [1]),
      element('p', { onmouseover: attack, style: `background: url(${url})` }, [2]),
      element('a', { id: 'script', href: `javascript:${attack}` }, [0]),
      element('a', { id: 'link', HREF: url, target: '_self' }, [0]),
      element('meta', { 'http-equiv': 'refresh', content: `0;url=${url}` }),
      element('link', { rel: 'prefetch', href: url }),
      element('img', { src: url, srcset: url, onerror: attack }),
      element('iframe', { src: url, srcdoc: `<script>${attack}</script>` }),
      element('object', { data: url }),
    ];
    const body = element('body', { onload: attack }, [3, 4, 5, 6, 7, 8, 9, 10, 11, 12]);
    await replay(
      write(traceWith([...parts, body, element('html', {}, [13]), { type: 'document', children: [14] }])),
    );

    const frame = page.frames()[1]!;
    await page.evaluate(`for (const link of frames[0].document.links) link.click()`);
    await page.mouse.move(20, 12);
    expect(await page.evaluate(`frames[0].document.querySelector('p').textContent`)).toBe(parts[2]);
    expect(await page.evaluate('window.wasAttacked')).toBeUndefined();
    expect(frame.url()).not.toContain('probe');
    expect(page.context().pages()).toHaveLength(1);
    expect(networkRequests).toEqual([]);
  });

  test.for([
    ['cut short', traceWith([]).slice(0, 60), /This trace is damaged: .* is cut short/],
    [
      'of the wrong shape',
      wrapTraceFile('{"version":1,"startedAt":0,"steps":7}'),
      /This trace is damaged: `steps`/,
    ],
    [
      'of a newer version',
      wrapTraceFile('{"version":2}'),
      /newer version of Leyland \(format 2; .* Update Leyland/,
    ],
  ] as const)('that is %s is refused with a reason', async ([, content, message]) => {
    await expect(replay(write(content))).rejects.toThrow(message);
  });

  test('that is missing, or lies elsewhere, is refused with a reason', async () => {
    await expect(replay('traces/ffffffff.js')).rejects.toThrow('traces/ffffffff.js, is missing');
    await expect(replay('../page.js')).rejects.toThrow('names no trace file');
  });

  test('whose image is lost says so, and shows the rest', async () => {
    const trace = traceWith([
      { type: 'element', name: 'img', attributes: [['src', 'asset:0123456789abcdef']] },
      { type: 'document', children: [0] },
    ]);
    const assets = { 'asset:0123456789abcdef': 'trace-assets/ffffffff.js' };
    await replay(write(wrapTraceFile(JSON.stringify({ ...(unwrapTraceFile(trace) as object), assets }))));
    expect(await page.getByRole('status').textContent()).toContain('shown without 1 file');
    expect(await page.frameLocator('iframe').locator('img').count()).toBe(1);
  });

  test('whose page holds itself shows a message', async () => {
    await replay(
      write(
        traceWith([
          { type: 'element', name: 'b', children: [0] },
          { type: 'document', children: [0] },
        ]),
      ),
    );
    expect(await page.getByRole('alert').textContent()).toContain(
      'This trace is damaged: its page has no end',
    );
  });
});
