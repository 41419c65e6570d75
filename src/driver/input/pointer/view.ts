export type View = Window & typeof globalThis;

/** The window whose constructors make the node's events. */
export function viewOf(node: Node): View {
  const view = (node.ownerDocument ?? (node as Document)).defaultView;
  // A handler may have removed the node's frame; its remaining events then go nowhere.
  return view ?? window;
}
