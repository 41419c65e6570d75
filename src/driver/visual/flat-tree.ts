export const viewOf = (element: Element): Window & typeof globalThis => element.ownerDocument.defaultView!;

export const styleOf = (element: Element, pseudo?: string): CSSStyleDeclaration =>
  viewOf(element).getComputedStyle(element, pseudo);

export const isElementNode = (node: Node): node is Element => node.nodeType === Node.ELEMENT_NODE;

/** The document in a frame, unless it is of another origin. */
export function documentIn(element: Element): Document | undefined {
  return (element.localName === 'iframe' && (element as HTMLIFrameElement).contentDocument) || undefined;
}

/** What is drawn as an element's content: its shadow tree, what is slotted into it, or a frame's page. */
export function shownChildren(element: Element): ArrayLike<Node> {
  const framed = documentIn(element)?.documentElement;
  if (framed) return [framed];
  const slotted = element.localName === 'slot' ? (element as HTMLSlotElement).assignedNodes?.() : undefined;
  return slotted?.length ? slotted : (element.shadowRoot ?? element).childNodes;
}

/** The element that this one is drawn in, within its document. */
function shownParent(element: Element): Element | undefined {
  return element.assignedSlot ?? element.parentElement ?? (element.parentNode as ShadowRoot | null)?.host;
}

/** Nearest first, within the element's document. */
export function shownAncestors(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let parent = shownParent(element); parent; parent = shownParent(parent)) ancestors.push(parent);
  return ancestors;
}

/** The element and all that is displayed in it, through shadow roots and frames. */
export function displayedElements(root: Element, found: Element[] = []): Element[] {
  if (styleOf(root).display === 'none') return found;
  found.push(root);
  for (const child of Array.from(shownChildren(root)))
    if (isElementNode(child)) displayedElements(child, found);
  return found;
}

/** The documents and shadow roots that these elements are in, or hold. */
export function rootsOf(elements: Element[]): (Document | ShadowRoot)[] {
  const roots = new Set<Document | ShadowRoot>();
  for (const element of elements) {
    roots.add(element.ownerDocument);
    if (element.shadowRoot) roots.add(element.shadowRoot);
  }
  return [...roots];
}
