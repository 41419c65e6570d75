import type { VisualRecord } from '../protocol/visual-record.ts';
import { boxChanges, type Slack, unexplainedBoxes } from './explain/box-changes.ts';
import { type Explanation, summarise } from './explain/explain.ts';
import { findCauses } from './explain/find-causes.ts';
import { type Pair, pairNodes } from './explain/pair-nodes.ts';
import { isText, kindOf, styleOf, toTree, type TreeNode } from './explain/record-tree.ts';

const DEFAULT_LAYOUT_TOLERANCE = 1;

/** How much wider or taller the same line of text may be in another platform's font. */
const FONT_SPREAD = 0.3;

/** These are sized by a font, and each browser gives them its own padding and margins, of up to so many pixels. */
const CONTROL = /^(input|select|textarea|button|progress|meter)$/;
const CONTROL_SPREAD = 6;

type Lengths = [across: number, down: number];

const growthOf = ({ before, after }: Pair): Lengths => [
  Math.abs(after.box[2] - before.box[2]),
  Math.abs(after.box[3] - before.box[3]),
];

const isControl = (node: TreeNode): boolean => CONTROL.test(kindOf(node));

const isInline = (node: TreeNode): boolean => isText(node) || styleOf(node, 'display').startsWith('inline');

const isInSvg = ({ parent }: TreeNode): boolean =>
  parent !== undefined && (kindOf(parent) === 'svg' || isInSvg(parent));

const hasSeveralLines = (node: TreeNode): boolean => node.box[3] > 2 * parseFloat(styleOf(node, 'font-size'));

/** How much of a node's growth comes from its own text, as far as another font can explain it. */
function ownGive(pair: Pair, isSameEngine: boolean): Lengths {
  const { before, after } = pair;
  const [across, down] = growthOf(pair);
  if (isText(before) && [before, after].some(hasSeveralLines)) return [across, down];
  // A pseudo-element's text has no box to measure.
  if (kindOf(before).startsWith('::')) {
    const letters = /^"(.*)"$/.exec(styleOf(before, 'content'))?.[1]?.length ?? 0;
    return [letters * FONT_SPREAD * parseFloat(styleOf(before, 'font-size')), 0];
  }
  if (!isText(before) && !isControl(before)) return [0, 0];
  const extra = isControl(before) && !isSameEngine ? CONTROL_SPREAD : 0;
  return [
    Math.min(across, before.box[2] * FONT_SPREAD) + extra,
    Math.min(down, before.box[3] * FONT_SPREAD) + extra,
  ];
}

/** For each pair, how far the text in it has pushed things. */
function measureGive(pairs: Pair[], isSameEngine: boolean): Map<Pair, Lengths> {
  const gives = new Map(pairs.map((pair) => [pair, ownGive(pair, isSameEngine)]));
  for (const pair of pairs.toReversed()) {
    const outer = pair.parent && gives.get(pair.parent)!;
    if (outer) for (const axis of [0, 1] as const) outer[axis] += gives.get(pair)![axis];
  }
  return gives;
}

function slackFrom(gives: Map<Pair, Lengths>, tolerance: number): Slack {
  return (pair) => {
    const { before: node, parent = pair } = pair;
    // The boxes of shapes follow from their attributes, and a pseudo-element has its element's.
    if (isInSvg(node) || kindOf(node).startsWith('::')) return [Infinity, Infinity, Infinity, Infinity];
    // A flex item or a table cell takes the room that its siblings' text leaves, and that its parent gains.
    const gained = parent === pair ? [0, 0] : growthOf(parent);
    const [across, down] = gives
      .get(parent)!
      .map((give, axis) => give + gained[axis]! + tolerance) as Lengths;
    if (!isText(node) && ['fixed', 'sticky'].includes(styleOf(node, 'position')))
      return [Infinity, Infinity, across, down];
    // Where lines break elsewhere, what is in them may land anywhere.
    const mayRewrap =
      isInline(node) && gives.get(parent)![0] > 0 && hasSeveralLines(parent.after) && !isControl(node);
    const line = 2 * parseFloat(styleOf(node, 'font-size'));
    const [ownAcross, ownDown] = gives.get(pair)!;
    if (isText(node))
      return [mayRewrap ? Infinity : across, down + line, ownAcross + tolerance, ownDown + tolerance];
    return mayRewrap && parent.before.children.some(isText)
      ? [Infinity, down + line, Infinity, down + line]
      : [across, down, across, down];
  };
}

/**
 * Compares structure, text and styles exactly. A box may be off by as much as the text in and beside it has come out
 * larger or smaller. Undefined if the layouts are the same.
 */
export function compareLayout(
  before: VisualRecord,
  after: VisualRecord,
  tolerance = DEFAULT_LAYOUT_TOLERANCE,
): Explanation | undefined {
  const isSameEngine = before.engine === after.engine;
  const pairing = pairNodes(toTree(before), toTree(after));
  const causes = findCauses(pairing, isSameEngine);
  const moves = boxChanges(pairing.pairs, slackFrom(measureGive(pairing.pairs, isSameEngine), tolerance));
  if (causes.length + moves.length === 0) return undefined;
  return summarise(
    causes.length > 0 ? causes.map(({ line }) => line) : unexplainedBoxes(moves),
    causes,
    moves,
  );
}
