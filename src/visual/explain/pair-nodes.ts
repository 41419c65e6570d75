import { diffArrays } from 'diff';
import { isHidden, kindOf, textIn, type TreeNode } from './record-tree.ts';

export interface Pair {
  before: TreeNode;
  after: TreeNode;
  parent?: Pair;
}

export interface Pairing {
  /** In document order. */
  pairs: Pair[];
  /** Each is the top of a subtree. */
  removed: TreeNode[];
  added: TreeNode[];
  /** Pairs that have another place among their siblings. */
  reordered: Pair[];
}

type Match = [before: TreeNode, after: TreeNode];

const contentKey = (node: TreeNode): string => `${node.label} ${textIn(node)}`;

/** From the surest sign that two nodes are the same one to the weakest. */
const KEYS: ((node: TreeNode) => string)[] = [contentKey, (node) => node.label, kindOf];

/** Two long lists with nothing in common take the square of their length to align. */
const MOST_EDITS = 2000;

/** Matches siblings in order by the first key, and those between the matches by the next ones. */
function align(before: TreeNode[], after: TreeNode[], [key, ...weaker] = KEYS): Match[] {
  if (!key || before.length === 0 || after.length === 0) return [];
  const runs = diffArrays(before.map(key), after.map(key), { maxEditLength: MOST_EDITS });
  if (!runs) return align(before, after, weaker);
  const matches: Match[] = [];
  let [from, to, gapFrom, gapTo] = [0, 0, 0, 0];
  const closeGap = (): void => {
    for (const match of align(before.slice(gapFrom, from), after.slice(gapTo, to), weaker))
      matches.push(match);
  };
  for (const { added, removed, count } of runs) {
    if (removed) from += count;
    else if (added) to += count;
    else {
      closeGap();
      for (let index = 0; index < count; index++) matches.push([before[from++]!, after[to++]!]);
      [gapFrom, gapTo] = [from, to];
    }
  }
  closeGap();
  return matches;
}

/** Whether only classes have changed, as utility classes do. A sibling that has kept the old ones is not the old node. */
function isRelabelled(before: TreeNode[], after: TreeNode[]): boolean {
  const labels = (nodes: TreeNode[]): string =>
    nodes
      .map(({ label }) => label)
      .toSorted()
      .join(' ');
  return (
    before.length === after.length &&
    labels(before) !== labels(after) &&
    before.every((node, at) => kindOf(node) === kindOf(after[at]!) && textIn(node) === textIn(after[at]!))
  );
}

/** Siblings that keep their place and label are themselves, even where one now reads like its neighbour. */
function matchChildren({ before: { children: before }, after: { children: after } }: Pair): Match[] {
  const isSameShape =
    before.length === after.length && before.every(({ label }, at) => label === after[at]!.label);
  const differing = isSameShape && before.filter((node, at) => textIn(node) !== textIn(after[at]!));
  return (differing && differing.length <= 1) || isRelabelled(before, after)
    ? before.map((node, at) => [node, after[at]!])
    : align(before, after);
}

/** Finds each node of one record in the other. */
export function pairNodes(before: TreeNode, after: TreeNode): Pairing {
  const pairing: Pairing = { pairs: [], removed: [], added: [], reordered: [] };
  const visit = (pair: Pair): void => {
    pairing.pairs.push(pair);
    if (isHidden(pair.before) || isHidden(pair.after)) return;
    const matches = matchChildren(pair);
    const matched = new Set(matches.flat());
    const isLeft = (node: TreeNode): boolean => !matched.has(node) && !isHidden(node);
    const newcomers = new Map(pair.after.children.filter(isLeft).map((node) => [node, contentKey(node)]));
    for (const [first, second] of matches) visit({ before: first, after: second, parent: pair });
    for (const node of pair.before.children.filter(isLeft)) {
      const key = contentKey(node);
      const twin = [...newcomers].find(([, other]) => other === key)?.[0];
      if (!twin) {
        pairing.removed.push(node);
        continue;
      }
      newcomers.delete(twin);
      const moved = { before: node, after: twin, parent: pair };
      pairing.reordered.push(moved);
      visit(moved);
    }
    for (const node of newcomers.keys()) pairing.added.push(node);
  };
  visit({ before, after });
  return pairing;
}
