import type { VisualRecord } from '../../protocol/visual-record.ts';
import type { Pair, Pairing } from './pair-nodes.ts';
import { quote, quoteChange } from './quote.ts';
import { isText, kindOf, styleOf, textIn, type TreeNode } from './record-tree.ts';
import { styleChanges } from './style-changes.ts';

export interface Cause {
  line: string;
  /** As it was, as it is, or both. */
  nodes: TreeNode[];
  /** False for a change that cannot move anything, such as one of colour. */
  mayMove: boolean;
}

const PAINT_ONLY =
  /color|shadow|^(background|outline|opacity|fill|stroke|text-decoration|border.*radius)|filter/;

/** Firefox reports these as the pixels that they came to, or not at all. */
const LAID_OUT = /^(margin-|padding-|min-|(width|height|top|right|bottom|left|line-height)$)/;

/** The browsers print these differently. */
const ENGINE_SPECIFIC =
  /^(grid-|(transform|font-family|font-variant|mask-image|overflow-wrap|scrollbar-color)$)/;

/** Each browser has its own style sheet for these. */
const NATIVE =
  /^(input|button|select|option|textarea|progress|meter|fieldset|legend|summary|hr|img|video|canvas|iframe|table|thead|tbody|tr|t[hd]|::placeholder|::file-selector-button)$/;
const NEVER_NATIVE = /^(box-shadow|filter|visibility|font-style|background-image|border-.*-radius)$/;

function isComparableAcrossEngines(property: string, { before, after }: Pair): boolean {
  const values = [before, after].map((node) => styleOf(node, property));
  if (NATIVE.test(kindOf(after)) && !NEVER_NATIVE.test(property)) return false;
  if (values.every((value) => value === 'start' || value === 'left')) return false;
  if (LAID_OUT.test(property)) return values.every((value) => /^-?[\d.]+px$/.test(value));
  return !ENGINE_SPECIFIC.test(property) && !values.some((value) => /^-(moz|webkit)-/.test(value));
}

function describe(node: TreeNode): string {
  const text = textIn(node);
  if (isText(node)) return `text ${quote(text)}`;
  return text ? `${node.label} ${quote(text)}` : node.label;
}

function causesOn(pair: Pair, isSameEngine: boolean): Cause[] {
  const { before, after } = pair;
  const nodes = [before, after];
  if (isText(after)) {
    if (before.text === after.text) return [];
    return [{ line: `text ${quoteChange(before.text ?? '', after.text ?? '')}`, nodes, mayMove: true }];
  }
  const states = Object.keys({ ...before.state, ...after.state }).flatMap((name) => {
    const [from, to] = [before.state?.[name] ?? '', after.state?.[name] ?? ''];
    return from === to
      ? []
      : { line: `${after.label}: ${name} ${quoteChange(from, to)}`, nodes, mayMove: true };
  });
  const styles = styleChanges(pair, (property) => isSameEngine || isComparableAcrossEngines(property, pair));
  return [
    ...states,
    ...styles.map(({ property, from, to }) => ({
      line: `${after.label}: ${property} ${from} → ${to}`,
      nodes,
      mayMove: !PAINT_ONLY.test(property),
    })),
  ];
}

/** Everything that someone changed between two records. Structure comes first, as it restyles its neighbours. */
export function findCauses({ pairs, added, removed, reordered }: Pairing, isSameEngine: boolean): Cause[] {
  const structural = (node: TreeNode, verb: string): Cause => ({
    line: `${describe(node)} ${verb}`,
    nodes: [node],
    // A marker was there all along, and has only gained or lost styles of its own.
    mayMove: kindOf(node) !== '::marker',
  });
  return [
    ...removed.map((node) => structural(node, 'removed')),
    ...added.map((node) => structural(node, 'added')),
    ...reordered.map(({ after }) => structural(after, 'changed places with its siblings')),
    ...pairs.flatMap((pair) => causesOn(pair, isSameEngine)),
  ];
}

/** Changes of what the element paints around itself, which its image cannot show. */
export function surroundCauses(before: VisualRecord, after: Pick<VisualRecord, 'surround'>): string[] {
  const [old, current] = [before.surround, after.surround];
  if (!old || !current) return [];
  return Object.keys({ ...old, ...current })
    .filter((property) => old[property] !== current[property])
    .map(
      (property) =>
        `${before.nodes[0]!.label}: ${property} ${old[property] ?? 'none'} → ${current[property] ?? 'none'}`,
    );
}
