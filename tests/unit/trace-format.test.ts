import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { type Copy, inRuns } from '../../src/driver/trace/dom/copies.ts';
import { replaceCssUrls } from '../../src/driver/trace/encode/css-urls.ts';
import { copyTraces } from '../../src/host/trace/trace-store.ts';
import { unwrapTraceFile } from '../../src/protocol/trace-files.ts';
import { applyUpdate, emptyTrace } from '../../src/protocol/trace.ts';
import { parseTrace } from '../../src/ui/replay/parse-trace.ts';
import { withStates } from '../../src/ui/replay/replay-css.ts';
import { createProject } from '../cli/run-leyland.ts';

const VERSION_1 = readFileSync(join(import.meta.dirname, 'samples/trace-version-1.txt'), 'utf8');

test('a trace of version 1 opens', () => {
  const { steps, requests } = parseTrace(unwrapTraceFile(VERSION_1));
  expect(steps.at(-1)).toMatchObject({ name: 'get', state: 'failed', matches: 0 });
  expect(requests).toMatchObject([{ method: 'GET', status: 200 }]);
});

test('any other data is refused as damaged', () => {
  const trace = unwrapTraceFile(VERSION_1) as object;
  const list = fc.constantFrom('steps', 'requests', 'console', 'routes', 'doubles', 'nodes');
  const isRefused = fc.property(list, fc.object(), (name, junk) => {
    expect(() => parseTrace({ ...trace, [name]: [junk] })).toThrow('This trace is damaged');
  });
  fc.assert(isRefused, { seed: 1 });
});

test('an update replaces entries by id, and leaves the other lists as they are', () => {
  const route = { time: 0, method: 'GET', url: '/', stubbed: false };
  const before = applyUpdate(emptyTrace(0), { routes: [{ ...route, id: 2, calls: 0 }] });
  const after = applyUpdate(before, {
    routes: [
      { ...route, id: 2, calls: 1 },
      { ...route, id: 1, calls: 0 },
    ],
  });
  expect(after.routes.map(({ id, calls }) => [id, calls])).toEqual([
    [1, 0],
    [2, 1],
  ]);
  expect(after.steps).toBe(before.steps);
});

test('merging takes over a trace, but no file that holds code', async () => {
  const root = createProject({
    'shard/traces/aaaaaaaa.js': VERSION_1,
    'shard/traces/bbbbbbbb.js': 'leylandTraceFile({}); alert(1);',
  });
  const warnings = await copyTraces(join(root, 'shard'), join(root, 'merged'));
  expect(readFileSync(join(root, 'merged/traces/aaaaaaaa.js'), 'utf8')).toBe(VERSION_1);
  expect(existsSync(join(root, 'merged/traces/bbbbbbbb.js'))).toBe(false);
  expect(warnings).toEqual([expect.stringContaining('bbbbbbbb.js is left out')]);
});

test('runs hold their list, whatever it was before', () => {
  const flatten = (copies: Copy[]): Copy[] =>
    copies.flatMap((copy) => (typeof copy === 'string' ? copy : copy.children!));
  const edit = fc.tuple(
    fc.nat(400),
    fc.nat(100),
    fc.array(fc.constantFrom('a', 'b'), { maxLength: 200, size: 'max' }),
  );
  const holdsList = fc.property(fc.array(edit), (edits) => {
    const list: Copy[] = [];
    let runs: Copy[] = [];
    for (const [start, count, added] of edits) {
      list.splice(start, count, ...added);
      runs = inRuns([...list], runs);
      expect(flatten(runs)).toEqual(list);
    }
  });
  fc.assert(holdsList, { seed: 1 });
});

test.for([
  ['a{background:URL( a\\ b.png )}', 'a{background:url("[a b.png]")}'],
  [`@import 'x.css' screen;`, '@import url("[x.css]") screen;'],
  ['a{b:image-set("1.png" 1x, "2.png" 2x)}', 'a{b:image-set(url("[1.png]") 1x, url("[2.png]") 2x)}'],
  ['a{content:"url(no)";fill:url(#part)} /* url(no) */', undefined],
  [`a{b:url("data:image/svg+xml,<svg a='url(no)'/>")}`, undefined],
] as const)('finds the files of %s', ([css, expected = css]) => {
  expect(replaceCssUrls(css, (url) => `[${url}]`)).toBe(expected);
});

test('a replay turns state selectors into attributes, but no media query or class name', () => {
  expect(withStates('@media (hover:hover){.a\\:hover:hover{}}')).toBe(
    '@media (hover:hover){.a\\:hover[data-leyland-hover]{}}',
  );
});
