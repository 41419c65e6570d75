/** From one offset in a script up to another. */
export type Span = [start: number, end: number];

/** The code that one replay ran. */
export interface Reach {
  /** What ran of each script, by the script's path. */
  spans: Record<string, Span[]>;
  /** The source files that were loaded, as URLs and source maps name them. */
  loaded: string[];
  /** Those of them in which a function ran. */
  called: string[];
}

interface CountedRange {
  startOffset: number;
  endOffset: number;
  count: number;
}

/** V8 lists nested ranges, of which the innermost counts. */
export function executedSpans(ranges: CountedRange[]): Span[] {
  const length = ranges.reduce((most, { endOffset }) => Math.max(most, endOffset), 0);
  const hasRun = new Uint8Array(length + 1);
  const outerFirst = ranges.toSorted((a, b) => a.startOffset - b.startOffset || b.endOffset - a.endOffset);
  for (const { startOffset, endOffset, count } of outerFirst)
    hasRun.fill(count > 0 ? 1 : 0, startOffset, endOffset);
  const spans: Span[] = [];
  for (let start = hasRun.indexOf(1); start !== -1;) {
    const end = hasRun.indexOf(0, start);
    spans.push([start, end]);
    start = hasRun.indexOf(1, end);
  }
  return spans;
}
