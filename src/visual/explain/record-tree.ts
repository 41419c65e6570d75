import {
  type Box,
  INHERITED_STYLES,
  OWN_STYLES,
  type RecordNode,
  SHORTHANDS,
  TEXT_LABEL,
  type VisualRecord,
} from '../../protocol/visual-record.ts';

export interface TreeNode extends RecordNode {
  parent?: TreeNode;
  children: TreeNode[];
  /** From the corner of the image. */
  bounds: Box;
}

const LONGHANDS = new Map(Object.entries(SHORTHANDS));

function longhandsOf({ style = {} }: RecordNode): Record<string, string> {
  return Object.fromEntries(
    Object.entries(style).flatMap(([name, value]) =>
      (LONGHANDS.get(name) ?? [name]).map((longhand) => [longhand, value]),
    ),
  );
}

export function toTree({ nodes }: VisualRecord): TreeNode {
  const open: TreeNode[] = [];
  for (const node of nodes) {
    while (open.length > 0 && open.at(-1)!.depth >= node.depth) open.pop();
    const parent = open.at(-1);
    const [x, y, width, height] = node.box;
    const [left, top] = parent?.bounds ?? [0, 0];
    const treeNode: TreeNode = {
      ...node,
      style: longhandsOf(node),
      parent,
      children: [],
      bounds: [left + x, top + y, width, height],
    };
    parent?.children.push(treeNode);
    open.push(treeNode);
  }
  return open[0]!;
}

/** The node and everything in it, in document order. */
export function subtreeOf(node: TreeNode, found: TreeNode[] = []): TreeNode[] {
  found.push(node);
  for (const child of node.children) subtreeOf(child, found);
  return found;
}

export const isText = (node: TreeNode): boolean => node.label === TEXT_LABEL;

export const isHidden = (node: TreeNode): boolean => node.style?.display === 'none';

/** `button` for `button.save`, and `::before` for its pseudo-element. */
export function kindOf({ label }: TreeNode): string {
  return /::[\w-]+$/.exec(label)?.[0] ?? /^#?[^.#[]*/.exec(label)![0];
}

export function textIn(node: TreeNode): string {
  return subtreeOf(node)
    .flatMap(({ text }) => text ?? [])
    .join(' ');
}

/** The computed value, with what the record leaves out filled in. */
export function styleOf(node: TreeNode, property: string): string {
  const isInherited = Object.hasOwn(INHERITED_STYLES, property);
  const value =
    node.style?.[property] ??
    (isInherited && node.parent ? styleOf(node.parent, property) : undefined) ??
    INHERITED_STYLES[property] ??
    OWN_STYLES[property] ??
    'none';
  return value === 'currentcolor' && property !== 'color' ? styleOf(node, 'color') : value;
}
