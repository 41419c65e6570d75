import type { VisualRecord } from '../protocol/visual-record.ts';
import { boxChanges, type Slack, unexplainedBoxes } from './explain/box-changes.ts';
import { type Explanation, summarise } from './explain/explain.ts';
import { findCauses } from './explain/find-causes.ts';
import { pairNodes } from './explain/pair-nodes.ts';
import { isText, kindOf, styleOf, toTree, type TreeNode } from './explain/record-tree.ts';

export const DEFAULT_LAYOUT_TOLERANCE = 1;

/** How much wider or taller the same text may come out with other hinting, or in another browser. */
const TEXT_GIVE = 0.1;

/** Text within these has no box of its own, and browsers give them different sizes. */
const CONTROL = /^(input|select|textarea|button|progress|meter|::before|::after)$/;
const CONTROL_GIVE = 0.3;

type Give = [across: number, down: number];

/** How far font rendering may push the edges within each node: the sum for all the text that it holds. */
function measureGive(node: TreeNode, gives: Map<TreeNode, Give>, controlsDiffer: boolean): Give {
  const [, , width, height] = node.box;
  const isControl = CONTROL.test(kindOf(node));
  const share = isControl && controlsDiffer ? CONTROL_GIVE : isText(node) || isControl ? TEXT_GIVE : 0;
  const give: Give = [width * share, height * share];
  for (const child of node.children) {
    const [across, down] = measureGive(child, gives, controlsDiffer);
    give[0] += across;
    give[1] += down;
  }
  // Text on lines below each other does not add up across, nor text on one line down.
  const most = controlsDiffer ? CONTROL_GIVE : TEXT_GIVE;
  gives.set(node, [Math.min(give[0], width * most), Math.min(give[1], height * most)]);
  return gives.get(node)!;
}

/**
 * Compares structure, text and styles exactly, and boxes with as much slack as the text in and beside them explains.
 * Undefined if the layouts are the same.
 */
export function compareLayout(
  before: VisualRecord,
  after: VisualRecord,
  tolerance = DEFAULT_LAYOUT_TOLERANCE,
): Explanation | undefined {
  const isSameEngine = before.engine === after.engine;
  const root = toTree(before);
  const pairing = pairNodes(root, toTree(after));
  const gives = new Map<TreeNode, Give>();
  measureGive(root, gives, !isSameEngine);

  const slackOf: Slack = ({ before: node }) => {
    // A flex item or a table cell takes the room that its siblings' text leaves.
    const [across, down] = gives.get(node.parent ?? node)!.map((give) => give + tolerance) as Give;
    const followsScroll = !isText(node) && ['fixed', 'sticky'].includes(styleOf(node, 'position'));
    return followsScroll ? [Infinity, Infinity, across, down] : [across, down, across, down];
  };
  const causes = findCauses(pairing, isSameEngine);
  const moves = boxChanges(pairing.pairs, slackOf);
  if (causes.length + moves.length === 0) return undefined;
  return summarise(
    causes.length > 0 ? causes.map(({ line }) => line) : unexplainedBoxes(moves),
    causes,
    moves,
  );
}
