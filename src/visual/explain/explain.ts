import type { Box, VisualRecord } from '../../protocol/visual-record.ts';
import { changedBounds, type Comparison } from '../compare-images.ts';
import { type BoxChange, boxChanges, unexplainedBoxes } from './box-changes.ts';
import { type Cause, findCauses } from './find-causes.ts';
import { pairNodes } from './pair-nodes.ts';
import { isText, subtreeOf, toTree, type TreeNode } from './record-tree.ts';

export interface Explanation {
  /** Root cause first. */
  causes: string[];
  consequences?: string;
}

/** How far outside its box a node may paint a shadow, an outline or a marker. */
const OVERHANG = 24;

const MOST_CAUSES = 100;

export function summarise(lines: string[], causes: Cause[], moves: BoxChange[]): Explanation {
  const named = new Set(causes.flatMap(({ nodes }) => nodes));
  const count = moves.filter(({ pair }) => !isText(pair.after) && !named.has(pair.after)).length;
  const subject = count === 1 ? '1 element' : `${count} elements`;
  return {
    causes: [...new Set(lines)].slice(0, MOST_CAUSES),
    consequences: causes.length > 0 && count > 0 ? `${subject} moved or resized as a result` : undefined,
  };
}

/** The innermost element that holds all of `area`. */
function elementAround(root: TreeNode, [x, y, width, height]: Box): TreeNode {
  const holds = ({ bounds: [left, top, across, down] }: TreeNode): boolean =>
    left - 1 <= x && top - 1 <= y && left + across + 1 >= x + width && top + down + 1 >= y + height;
  const holders = subtreeOf(root).filter((node) => !isText(node) && holds(node));
  return holders.reduce((best, node) => (node.depth >= best.depth ? node : best), root);
}

export const scaleBox = (box: Box, factor: number): Box => box.map((length) => length * factor) as Box;

/**
 * Says what changed between two records. Given the changed pixels, it leaves out changes that do not show: a record
 * is not rewritten for as long as its image matches, so those gather.
 */
export function explain(before: VisualRecord, after: VisualRecord, pixels?: Comparison): Explanation {
  const root = toTree(after);
  const pairing = pairNodes(toTree(before), root);
  const moves = boxChanges(pairing.pairs);
  const all = findCauses(pairing, before.engine === after.engine);
  const density = pixels ? pixels.width / Math.max(before.size[0], after.size[0]) : 1;

  const showsWithin = ({ nodes }: Cause, reach: number): boolean =>
    nodes
      .flatMap((node) => subtreeOf(node))
      .some(({ bounds: [x, y, width, height] }) => {
        const area: Box = [x - reach, y - reach, width + 2 * reach, height + 2 * reach];
        return !pixels || changedBounds(pixels, scaleBox(area, density)) !== undefined;
      });
  const candidates = all.slice(0, MOST_CAUSES * 5);
  const certain = new Set(candidates.filter((cause) => showsWithin(cause, 0)));
  const possible = candidates.filter(
    (cause) => !certain.has(cause) && (cause.mayMove ? moves.length > 0 : showsWithin(cause, OVERHANG)),
  );
  const causes = [...certain, ...possible];
  if (causes.length > 0)
    return summarise(
      causes.map(({ line }) => line),
      causes,
      moves,
    );

  const area = pixels && changedBounds(pixels);
  if (moves.length > 0 || !area) return summarise(unexplainedBoxes(moves), [], moves);
  const { label } = elementAround(root, scaleBox(area, 1 / density));
  return { causes: [`${label}: painted differently, with the same text, styles and boxes`] };
}
