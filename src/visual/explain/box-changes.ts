import type { Pair } from './pair-nodes.ts';
import { quote } from './quote.ts';
import { isHidden, isText } from './record-tree.ts';

export interface BoxChange {
  pair: Pair;
  isResized: boolean;
}

/** How far a node's box may be off in each of its four numbers. */
export type Slack = (pair: Pair) => [x: number, y: number, width: number, height: number];

const EXACT: Slack = () => [0.05, 0.05, 0.05, 0.05];

/** The nodes that have another size, or another place within their parent. */
export function boxChanges(pairs: Pair[], slackOf: Slack = EXACT): BoxChange[] {
  return pairs.flatMap((pair) => {
    const { before, after } = pair;
    if (isHidden(before) || isHidden(after)) return [];
    const [x, y, width, height] = slackOf(pair).map(
      (slack, at) => Math.abs(before.box[at]! - after.box[at]!) > slack,
    );
    return x || y || width || height ? { pair, isResized: Boolean(width || height) } : [];
  });
}

function describe({ pair: { before, after }, isResized }: BoxChange): string {
  const name = isText(after) ? `text ${quote(after.text ?? '')}` : after.label;
  const [from, to] = [before.box, after.box].map(([x, y, width, height]) =>
    isResized ? `${width}×${height}` : `${x},${y}`,
  );
  return `${name}: ${isResized ? 'size' : 'position'} ${from} → ${to}`;
}

/**
 * For when no style or text explains a change of layout. A new size usually begins in the innermost node that has
 * one; if the outermost is wider too, it may as well have come from outside.
 */
export function unexplainedBoxes(changes: BoxChange[]): string[] {
  const resized = changes.filter(({ isResized }) => isResized);
  const around = new Set<Pair>();
  for (const { pair } of resized)
    for (let outer = pair.parent; outer; outer = outer.parent) around.add(outer);
  const innermost = resized.filter(({ pair }) => !around.has(pair));
  const root = resized.filter(({ pair }) => !pair.parent && pair.before.box[2] !== pair.after.box[2]);
  return (resized.length > 0 ? [...new Set([...root, ...innermost])] : changes.slice(0, 1)).map(describe);
}
