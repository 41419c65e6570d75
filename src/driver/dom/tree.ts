import { isShadowRoot } from './types.ts';

/** The parent element, or the host for a shadow root and its direct children. */
export function parentOf(node: Node): HTMLElement | null {
  if (node.parentElement) return node.parentElement;
  const root = node.parentNode ?? node;
  return isShadowRoot(root) ? (root.host as HTMLElement) : null;
}

/** Nearest first, crossing shadow boundaries. */
export function ancestorsOf(node: Node): HTMLElement[] {
  const ancestors: HTMLElement[] = [];
  for (let parent = parentOf(node); parent; parent = parentOf(parent)) ancestors.push(parent);
  return ancestors;
}

/** Like `Node.contains`, but crossing shadow boundaries. */
export function containsDeep(container: Node, node: Node | null | undefined): boolean {
  for (let current = node; current; current = parentOf(current)) {
    if (current === container) return true;
  }
  return false;
}

/** The `html` and `body` elements. */
export function isPageRoot(element: Element): boolean {
  return element.localName === 'body' || element.localName === 'html';
}

function ownShadowRoots(root: ParentNode): ShadowRoot[] {
  const hosts = [root as Element, ...root.querySelectorAll('*')];
  return hosts.flatMap((host) => host.shadowRoot ?? []);
}

/** Every open shadow root at or below a node, at any depth. */
export function shadowRootsUnder(root: ParentNode): ShadowRoot[] {
  const roots = ownShadowRoots(root);
  return roots.concat(roots.toReversed().flatMap(shadowRootsUnder));
}

/** The innermost element at a point of the viewport, looking inside open shadow roots. */
export function deepElementFromPoint(document: Document, x: number, y: number): Element | null {
  let element = document.elementFromPoint(x, y);
  for (;;) {
    const inner = element?.shadowRoot?.elementFromPoint(x, y);
    if (!inner || inner === element) return element;
    element = inner;
  }
}

/** The box that stands for an element: for wrapped inline text, its first line that has an area. */
export function firstBoxOf(element: Element): DOMRect {
  for (const box of element.getClientRects()) {
    if (box.width > 0 && box.height > 0) return box;
  }
  return element.getBoundingClientRect();
}
