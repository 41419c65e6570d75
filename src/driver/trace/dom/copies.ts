import type {
  DocumentNode,
  ElementNode,
  RunNode,
  ShadowNode,
  SheetNode,
} from '../../../protocol/trace-dom.ts';

// A copy never changes, so a snapshot is one reference, and shares with the last all that stayed the same.
// It differs from a trace's node in holding its children themselves, and URLs as the page wrote them.

export interface DocumentCopy extends DocumentNode<Copy> {
  base: string;
}

export interface ElementCopy extends ElementNode<Copy> {
  /** Encoded only if the trace is kept. */
  bitmap?: ImageBitmap;
}

export interface SheetCopy extends SheetNode<Copy> {
  base?: string;
}

export interface ShadowCopy extends ShadowNode<Copy> {}

export interface RunCopy extends RunNode<Copy> {}

export type ParentCopy = DocumentCopy | ElementCopy | SheetCopy | ShadowCopy | RunCopy;

export type Copy = string | ParentCopy;

const RUN_LENGTH = 64;

function isRun(copy: Copy): copy is RunCopy {
  return typeof copy !== 'string' && copy.type === 'run';
}

function standsAt(children: Copy[], start: number, run: RunCopy): boolean {
  return run.children.every((child, offset) => children[start + offset] === child);
}

/** Groups a long list into runs, reusing those at the start and the end of its earlier form that still fit. */
export function inRuns(children: Copy[], earlier: Copy[] = []): Copy[] {
  if (children.length <= 2 * RUN_LENGTH) return children;
  const runs = earlier.filter(isRun);
  const [head, tail]: [Copy[], Copy[]] = [[], []];
  let [start, end] = [0, children.length];
  for (const run of runs) {
    // A short last run is made again with what was appended, or the list would crumble into runs of one.
    const isOpenEnd = run === runs.at(-1) && run.children.length < RUN_LENGTH;
    if (isOpenEnd || !standsAt(children, start, run)) break;
    head.push(run);
    start += run.children.length;
  }
  for (const run of runs.slice(head.length).toReversed()) {
    const at = end - run.children.length;
    if (at < start || !standsAt(children, at, run)) break;
    tail.unshift(run);
    end = at;
  }
  for (; start < end; start += RUN_LENGTH) {
    head.push({ type: 'run', children: children.slice(start, Math.min(start + RUN_LENGTH, end)) });
  }
  return head.concat(tail);
}
