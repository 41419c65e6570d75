// Changes a page at random, records it, and replays each snapshot from the trace's JSON.
import { DomRecorder, type PageCopy } from '../../../src/driver/trace/dom/dom-recorder.ts';
import { NodeEncoder } from '../../../src/driver/trace/encode/node-encoder.ts';
import { Secrets } from '../../../src/protocol/secrets.ts';
import { unwrapTraceFile, wrapTraceFile } from '../../../src/protocol/trace-files.ts';
import { emptyTrace } from '../../../src/protocol/trace.ts';
import { parseTrace } from '../../../src/ui/replay/parse-trace.ts';
import { OFFLINE_POLICY, SANDBOX, showSnapshot } from '../../../src/ui/replay/show-snapshot.ts';

export interface Change {
  kind: keyof typeof CHANGES;
  /** Each picks one of the elements made so far, in the page or out of it. */
  first: number;
  second: number;
  text: string;
}

const create = (beside: Element, name: string): HTMLElement => beside.ownerDocument.createElement(name);
const contentOf = (element: Element): ParentNode => element.shadowRoot ?? element;

/** Each gives the elements that it has made. */
const CHANGES = {
  append: (target: Element) => [contentOf(target).appendChild(create(target, 'div'))],
  appendMany: (target: Element) =>
    Array.from({ length: 150 }, () => target.appendChild(create(target, 'span'))).slice(70, 72),
  addField: (target: Element) => void target.appendChild(create(target, 'input')),
  fill: (target: Element, _other: Element, text: string) =>
    void Object.assign(target.querySelector('input') ?? {}, { value: text }),
  addText: (target: Element, _other: Element, text: string) => target.prepend(text),
  editText: (target: Element, _other: Element, text: string) =>
    void Object.assign(target.firstChild ?? {}, { nodeValue: text }),
  setAttribute: (target: Element, _other: Element, text: string) => target.setAttribute('title', text),
  addShadow: (target: Element) => void (target.shadowRoot ?? target.attachShadow({ mode: 'open' })),
  move: (target: Element, other: Element) =>
    other.localName === 'body' ? undefined : contentOf(target).prepend(other),
  remove: (target: Element) => (target.localName === 'body' ? undefined : target.remove()),
  clear: (target: Element) => target.replaceChildren(),
};

function describe(node: Node): unknown {
  if (node.nodeType === Node.TEXT_NODE) return node.nodeValue;
  const { nodeName, title, value, shadowRoot } = node as HTMLInputElement;
  return [
    nodeName,
    title,
    value,
    shadowRoot && describe(shadowRoot),
    ...Array.from(node.childNodes, describe),
  ];
}

function addFrame(sandbox?: string): HTMLIFrameElement {
  const frame = document.createElement('iframe');
  if (sandbox) frame.setAttribute('sandbox', sandbox);
  return document.body.appendChild(frame);
}

async function roundTrip(steps: Change[][]): Promise<{ live: string[]; replayed: string[] }> {
  const [app, replay] = [addFrame(), addFrame(SANDBOX)];
  const page = app.contentDocument!;
  const recorder = new DomRecorder((_field, value) => value);
  const elements: Element[] = [page.body];
  const live: string[] = [];
  const copies: PageCopy[] = [];
  for (const changes of steps) {
    for (const { kind, first, second, text } of changes) {
      const [target, other] = [elements[first % elements.length]!, elements[second % elements.length]!];
      try {
        elements.push(...(CHANGES[kind](target, other, text) ?? []));
      } catch {
        // An element cannot be moved into itself.
      }
      // Observers stop following a removed element once they have been called.
      if (second % 2 === 0) await Promise.resolve();
    }
    copies.push(recorder.capture(page));
    live.push(JSON.stringify(describe(page.body)));
  }

  const encoder = new NodeEncoder(
    { ofUrl: () => '', ofBitmap: () => '', ofSheet: () => undefined },
    new Secrets(),
  );
  const snapshots = copies.map((copy) => ({ ...encoder.encode(copy), viewport: { width: 1, height: 1 } }));
  const step = { id: 1, time: 0, kind: 'parent', name: '', message: '', state: 'passed', snapshots };
  const trace = parseTrace(
    unwrapTraceFile(
      wrapTraceFile(JSON.stringify({ ...emptyTrace(0), steps: [step], nodes: encoder.takeNodes() })),
    ),
  );
  const assets = { urlOf: () => undefined, textOf: () => undefined };
  const replayed = trace.steps[0]!.snapshots.map((snapshot) => {
    showSnapshot(replay, { nodes: trace.nodes, snapshot, assets, policy: OFFLINE_POLICY });
    return JSON.stringify(describe(replay.contentDocument!.body));
  });
  app.remove();
  replay.remove();
  return { live, replayed };
}

Object.assign(window, { roundTrip, changeKinds: Object.keys(CHANGES) });
