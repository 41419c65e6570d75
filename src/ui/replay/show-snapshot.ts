import type { Point, TraceNode, TraceSnapshot } from '../../protocol/trace-dom.ts';
import { PageBuilder } from './page-builder.ts';
import type { OpenDocument } from './page-builder.ts';
import { markState, restoreState } from './restore-state.ts';
import type { SnapshotAssets } from './snapshot-assets.ts';

/** For the frame's `sandbox`. With the same origin it can be filled from outside; without scripts, not from inside. */
export const SANDBOX = 'allow-same-origin';

/** Lets a replay load what it holds and nothing else. */
export const OFFLINE_POLICY =
  "default-src 'none'; style-src 'unsafe-inline' data:; img-src data:; font-src data:; form-action 'none'; base-uri 'none'";

export interface ShownSnapshot {
  marked: Element[];
  documents: Document[];
  /** Resolves when images and fonts have loaded, and everything lies where it did. */
  settled: Promise<void>;
}

export interface SnapshotSource {
  nodes: TraceNode[];
  snapshot: TraceSnapshot;
  assets: SnapshotAssets;
  /** A content security policy. */
  policy?: string;
}

const NEEDS_STATE = new Set(['input', 'textarea', 'option', 'img', 'canvas', 'video']);

/** A document keeps its policy when its nodes go. */
const opened = new WeakSet<Document>();

function opener(policy: string | undefined): OpenDocument {
  return (frame, quirks) => {
    const document = frame.contentDocument!;
    if (!opened.has(document) || quirks !== (document.compatMode === 'BackCompat')) {
      const meta = policy ? `<meta http-equiv="Content-Security-Policy" content="${policy}">` : '';
      // Only the parser can set a document's mode.
      document.open();
      document.write(`${quirks ? '' : '<!doctype html>'}<html><head>${meta}</head></html>`);
      document.close();
      opened.add(document);
    }
    Document.prototype.replaceChildren.call(document);
    return document;
  };
}

/** They would all start again, and an element that fades in would be missing at first. */
function finishAnimations(root: Document | ShadowRoot): void {
  for (const animation of root.getAnimations()) {
    const { endTime } = animation.effect?.getComputedTiming() ?? {};
    if (animation.playState === 'running' && Number.isFinite(endTime)) animation.finish();
  }
}

function scrollAll({ documents, elements }: PageBuilder): void {
  const to = ({ x, y }: Point = { x: 0, y: 0 }): ScrollToOptions => ({
    left: x,
    top: y,
    behavior: 'instant',
  });
  for (const { element, node } of elements.values()) if (node.scroll) element.scrollTo(to(node.scroll));
  for (const { document, node } of documents) document.defaultView?.scrollTo(to(node.scroll));
}

/** Fills a sandboxed frame that has no `src` with a snapshot. Throws if the snapshot is damaged. */
export function showSnapshot(
  frame: HTMLIFrameElement,
  { nodes, snapshot, assets, policy }: SnapshotSource,
): ShownSnapshot {
  const builder = new PageBuilder(nodes, assets, opener(policy));
  builder.build(frame, snapshot.root);
  const { elements, roots } = builder;
  const documents = builder.documents.map(({ document }) => document);
  const top = documents[0]?.documentElement;
  const elementAt = (index = -1): Element | undefined => elements.get(index)?.element;

  const outerFocus = frame.ownerDocument.activeElement as HTMLElement | null;
  const stateful = [...elements.values()].filter(({ node }) => node.states ?? NEEDS_STATE.has(node.name));
  const loading = Promise.allSettled(stateful.map((built) => restoreState(built, assets)));
  if (frame.ownerDocument.activeElement !== outerFocus) outerFocus?.focus({ preventScroll: true });

  const [focused, hovered] = [elementAt(snapshot.focused), elementAt(snapshot.hovered)];
  if (focused)
    markState(focused, snapshot.showsFocus ? ['focus', 'focus-visible'] : ['focus'], 'focus-within', frame);
  if (hovered) markState(hovered, [], 'hover', frame);

  const arrange = (): void => {
    // Another snapshot has taken the frame.
    if (!top?.isConnected) return;
    roots.forEach(finishAnimations);
    scrollAll(builder);
  };
  arrange();
  const settled = loading
    .then(() => Promise.all(documents.map((document) => document.fonts.ready)))
    .then(arrange);
  return { marked: (snapshot.marked ?? []).flatMap((index) => elementAt(index) ?? []), documents, settled };
}
