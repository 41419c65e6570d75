import { readFileSync } from 'node:fs';
import type { RequestListener } from 'node:http';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import type { Trace, TraceStep } from '../../../src/protocol/trace.ts';
import type { Run } from '../run-leyland.ts';
import { runAgainst, sharedFolder, traceFilesOf, traceOf } from './shared-run.ts';

const PAGES: Record<string, [type: string, content: string]> = {
  '/': [
    'text/html',
    `<!doctype html><h1>Shop</h1><ul><li>tea<li>milk</ul><form><input></form>
      <button style="position: fixed; left: 100px; top: 200px" onclick="this.textContent = 'Saved'">Save</button>`,
  ],
  '/picture': ['text/html', '<img src="/dot.svg">'],
  '/dot.svg': ['image/svg+xml', '<svg xmlns="http://www.w3.org/2000/svg"/>'],
  '/data.json': ['application/json', '{"count":3}'],
};

const server: RequestListener = ({ url }, response) => {
  const [type = 'text/plain', content] = PAGES[url!] ?? [];
  if (url === '/dropped') response.destroy();
  else
    response
      .writeHead(content ? 200 : 404, { 'content-type': type, 'cache-control': 'no-store' })
      .end(content ?? 'None');
};

const root = sharedFolder();
let run: Run;

beforeAll(async () => {
  const spec = readFileSync(join(import.meta.dirname, 'recorded.cy.js'), 'utf8');
  run = await runAgainst(root, server, { 'cypress/e2e/recorded.cy.js': spec });
});

/** One line for each step, indented by its nesting. */
function outline({ steps }: Trace): string[] {
  const depthOf = ({ parent }: TraceStep): number =>
    parent ? 1 + depthOf(steps.find(({ id }) => id === parent)!) : 0;
  return steps.map((step) =>
    `${'  '.repeat(depthOf(step))}${step.name} ${step.message}`.trimEnd().replace(/:\d+/, ''),
  );
}

describe('steps', () => {
  const stepOf = (name: string): TraceStep => traceOf(run, 'steps').steps.find((step) => step.name === name)!;

  test('come in order and nested, without those of log: false', () => {
    expect(outline(traceOf(run, 'steps'))).toEqual([
      'visit /',
      'get li',
      'assert expected **[ <li>, 1 more... ]** to have a length of **2**',
      'get form',
      'within',
      '  get input',
      '  type Ada',
      'get button',
      'click 5, 6',
      'LOG IN as Ada',
      '  wrap { id: 7 }',
      '  its .id',
      'request GET 200 http://localhost/data.json',
    ]);
  });

  test('tell their hook, matches, alias, comparison and details', () => {
    expect(stepOf('visit').hook).toEqual({ name: 'before each', index: 0 });
    expect(stepOf('get')).toMatchObject({
      matches: 2,
      alias: 'items',
      details: { Yielded: ['<li>', '<li>'] },
    });
    expect(stepOf('get').hook).toBeUndefined();
    expect(stepOf('assert')).toMatchObject({
      kind: 'assertion',
      state: 'passed',
      expected: '2',
      actual: '2',
    });
    expect(stepOf('its').kind).toBe('child');
    expect(stepOf('its').details).toEqual({ Property: '.id', Yielded: 7 });
    expect(stepOf('request').details).toMatchObject({ Yielded: { status: 200, body: { count: 3 } } });
  });

  test('of an action show its element before and after, and the point', () => {
    const { nodes } = traceOf(run, 'steps');
    const shown = stepOf('click').snapshots.map(({ name, marked, point }) => {
      const { children } = nodes[marked![0]!] as { children: number[] };
      return [name, nodes[children[0]!], point];
    });
    expect(shown).toEqual([
      ['before', 'Save', { x: 105, y: 206 }],
      ['after', 'Saved', { x: 105, y: 206 }],
    ]);
  });

  test('in cy.session and cy.origin are nested, with their pages', () => {
    const trace = traceOf(run, 'session and origin');
    expect(outline(trace)).toEqual([
      'visit /',
      'session ada (created)',
      '  visit /',
      'visit /',
      'origin http://localhost',
      '  visit /',
      '  get form',
      '  within',
      '    get input',
      '    type abroad',
      'log back',
    ]);
    expect(trace.nodes).toContainEqual(expect.objectContaining({ name: 'input', value: 'abroad' }));
  });

  test('end with the page at the failure, even if a plain error caused it', () => {
    expect(traceOf(run, 'throws').steps.at(-1)).toMatchObject({
      state: 'failed',
      error: 'no good',
      snapshots: [{}],
    });
  });
});

test('requests are listed once each, with a route or without', () => {
  expect(traceOf(run, 'requests and tables').requests).toMatchObject([
    { kind: 'fetch', method: 'GET', status: 200, response: { body: '{"count":3}' } },
    { kind: 'fetch', method: 'POST', alias: 'save', stubbed: true, request: { body: 'name=Ada' } },
    { kind: 'fetch', state: 'failed', url: expect.stringContaining('/dropped') },
    { kind: 'xhr', state: 'passed', status: 404, response: { body: 'None' } },
  ]);
});

test('console output, routes and spies are listed', () => {
  expect(traceOf(run, 'requests and tables')).toMatchObject({
    console: [{ level: 'warn', text: '2 items { low: true }' }],
    routes: [
      { method: 'POST', url: '/stubbed', stubbed: true, alias: 'save', calls: 1 },
      { url: '/unused', stubbed: false, alias: 'unused', calls: 0 },
    ],
    doubles: [{ kind: 'spy', name: 'max', alias: 'max', calls: 1 }],
  });
});

test('a call of a spy and an assertion on it are steps', () => {
  const lines = outline(traceOf(run, 'requests and tables'));
  expect(lines).toContain('spy max(1, 2)');
  expect(lines.at(-1)).toBe('assert expected max to have been called exactly once with arguments 1, 2');
});

test('by default only failed attempts are kept', () => {
  expect(traceFilesOf(run, 'passes')).toEqual([undefined]);
  expect(traceFilesOf(run, 'is flaky')).toEqual([expect.stringMatching(/^traces\//), undefined]);
  expect(traceFilesOf(run, 'fails untraced')).toEqual([undefined]);
});

test('a step of a large page adds only what has changed', () => {
  const { nodes, steps } = traceOf(run, 'a large page');
  const filled = steps.find(({ message }) => message === '.html()')!.snapshots[0]!.root;
  expect(filled).toBeGreaterThan(10_000);
  expect(JSON.stringify(nodes.slice(filled)).length / 20).toBeLessThan(2000);
});

test('what a limit leaves out is noted', () => {
  expect(traceOf(run, 'a deep page').notes).toEqual(['Elements nested more than 512 deep are left out.']);
});

test('an unhandled rejection of a traced fetch still fails its test', () => {
  const { steps, console: output } = traceOf(run, 'leaves a failed fetch unhandled');
  expect(steps.at(-1)!.error).toContain('Failed to fetch');
  expect(output).toMatchObject([{ level: 'error', text: 'Uncaught (in promise) Failed to fetch' }]);
});

test('neither getters nor routes notice that a trace and its image are saved', () => {
  expect(
    Object.keys(traceOf(run, 'is traced with getters, spies and a route for everything').assets),
  ).toHaveLength(1);
  expect(run.verdicts['unnoticed > has caused no read and no request'], run.output).toBe('passed');
});
