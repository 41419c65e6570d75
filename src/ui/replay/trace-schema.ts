import * as v from 'valibot';
import type { TraceNode, TraceSnapshot } from '../../protocol/trace-dom.ts';
import type { Trace, TraceValue } from '../../protocol/trace.ts';

const { optional } = v;
const text = v.string();
const number = v.pipe(v.number(), v.finite());
const index = v.pipe(v.number(), v.integer(), v.minValue(0));
const indexes = v.array(index);
const point = v.object({ x: number, y: number });
const state = v.picklist(['pending', 'passed', 'failed']);

const value: v.GenericSchema<TraceValue> = v.lazy(() =>
  v.union([text, v.number(), v.boolean(), v.null(), v.array(value), v.record(text, value)]),
);

const snapshot: v.GenericSchema<TraceSnapshot> = v.object({
  name: optional(text),
  root: index,
  url: text,
  viewport: v.object({ width: number, height: number }),
  marked: optional(indexes),
  point: optional(point),
  focused: optional(index),
  showsFocus: optional(v.boolean()),
  hovered: optional(index),
});

const tree = { children: indexes, sheets: optional(indexes) };

const parentNode = v.variant('type', [
  v.object({
    type: v.literal('element'),
    name: text,
    namespace: optional(text),
    attributes: optional(v.array(v.tuple([text, text]))),
    children: optional(indexes),
    inner: optional(index),
    value: optional(text),
    picture: optional(text),
    pictureWidth: optional(number),
    scroll: optional(point),
    states: optional(
      v.array(v.picklist(['checked', 'indeterminate', 'selected', 'modal', 'popover-open', 'undefined'])),
    ),
  }),
  v.object({ type: v.literal('document'), ...tree, quirks: optional(v.boolean()), scroll: optional(point) }),
  v.object({ type: v.literal('shadow'), ...tree }),
  v.object({ type: v.literal('sheet'), children: indexes, url: optional(text), media: optional(text) }),
  v.object({ type: v.literal('run'), children: indexes }),
]);

const node: v.GenericSchema<TraceNode> = v.lazy((input) => (typeof input === 'string' ? text : parentNode));

const entry = { id: index, time: number };
const row = { ...entry, alias: optional(text), calls: number };

const timelineEntry = {
  ...entry,
  hook: optional(
    v.object({ name: v.picklist(['before all', 'before each', 'after each', 'after all']), index }),
  ),
  parent: optional(index),
  snapshots: v.array(snapshot),
};

const outcome = { state, duration: optional(number), alias: optional(text), error: optional(text) };
const message = v.object({ headers: v.record(text, text), body: optional(text) });

export const traceSchema: v.GenericSchema<Trace> = v.object({
  version: index,
  startedAt: number,
  steps: v.array(
    v.object({
      ...timelineEntry,
      ...outcome,
      kind: v.picklist(['parent', 'child', 'assertion', 'event']),
      name: text,
      message: text,
      matches: optional(index),
      expected: optional(text),
      actual: optional(text),
      details: optional(v.record(text, value)),
    }),
  ),
  requests: v.array(
    v.object({
      ...timelineEntry,
      ...outcome,
      kind: v.picklist(['fetch', 'xhr', 'other']),
      method: text,
      url: text,
      status: optional(number),
      stubbed: optional(v.boolean()),
      request: message,
      response: optional(message),
    }),
  ),
  console: v.array(
    v.object({ ...timelineEntry, level: v.picklist(['debug', 'log', 'info', 'warn', 'error']), text }),
  ),
  routes: v.array(v.object({ ...row, method: text, url: text, stubbed: v.boolean() })),
  doubles: v.array(v.object({ ...row, kind: v.picklist(['spy', 'stub']), name: text })),
  nodes: v.array(node),
  assets: v.record(text, text),
  notes: v.array(text),
});
