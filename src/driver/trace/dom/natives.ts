// The app's nodes are read with the driver's own accessors: the app's may be spied on, overridden by a custom
// element or a framework, or hidden by a form's field of the same name.

export function reader<Self extends object, Key extends keyof Self>(
  type: { prototype: Self },
  name: Key,
): (self: Self) => Self[Key] {
  return Function.prototype.call.bind(Object.getOwnPropertyDescriptor(type.prototype, name)!.get!);
}

export const nodeTypeOf = reader(Node, 'nodeType');
export const firstChildOf = reader(Node, 'firstChild');
export const nextSiblingOf = reader(Node, 'nextSibling');
export const parentNodeOf = reader(Node, 'parentNode');
export const textOf = reader(Node, 'textContent');
export const isConnected = reader(Node, 'isConnected');
const ownerDocumentOf = reader(Node, 'ownerDocument');
export const baseOf = reader(Node, 'baseURI');

export const localNameOf = reader(Element, 'localName');
export const namespaceOf = reader(Element, 'namespaceURI');
export const openShadowOf = reader(Element, 'shadowRoot');
export const slotOf = reader(Element, 'assignedSlot');
export const scrollLeftOf = reader(Element, 'scrollLeft');
export const scrollTopOf = reader(Element, 'scrollTop');

export const windowOf = reader(Document, 'defaultView');
export const urlOf = reader(Document, 'URL');
export const compatModeOf = reader(Document, 'compatMode');
export const scrollingElementOf = reader(Document, 'scrollingElement');
export const focusInDocument = reader(Document, 'activeElement');

export const hostOf = reader(ShadowRoot, 'host');
export const focusInShadow = reader(ShadowRoot, 'activeElement');

export const inputValueOf = reader(HTMLInputElement, 'value');
export const filesOf = reader(HTMLInputElement, 'files');
export const isChecked = reader(HTMLInputElement, 'checked');
export const isIndeterminate = reader(HTMLInputElement, 'indeterminate');
export const textareaValueOf = reader(HTMLTextAreaElement, 'value');
export const isSelected = reader(HTMLOptionElement, 'selected');
export const imageUrlOf = reader(HTMLImageElement, 'currentSrc');
export const imageWidthOf = reader(HTMLImageElement, 'naturalWidth');
export const frameDocumentOf = reader(HTMLIFrameElement, 'contentDocument');
export const sheetOfStyle = reader(HTMLStyleElement, 'sheet');
export const sheetOfLink = reader(HTMLLinkElement, 'sheet');

export const rulesOf = reader(CSSStyleSheet, 'cssRules');
export const ruleTextOf = reader(CSSRule, 'cssText');

const { getAttribute, getAttributeNames, matches: matchesSelector } = Element.prototype;
const { addEventListener } = EventTarget.prototype;

export function attributesOf(element: Element): [string, string][] {
  return getAttributeNames.call(element).map((name) => [name, getAttribute.call(element, name) ?? '']);
}

export function matches(element: Element, selector: string): boolean {
  return matchesSelector.call(element, selector);
}

/** In the capturing phase, where the app cannot have stopped the event yet. */
export function listen(target: EventTarget, type: string, listener: (event: Event) => void): void {
  addEventListener.call(target, type, listener, { capture: true, passive: true });
}

export function documentOf(node: Node): Document {
  return ownerDocumentOf(node) ?? (node as Document);
}

/** Tells one page from the next, which a frame's window object does not. */
export function realmOf(node: Node): object {
  return windowOf(documentOf(node))!.Object;
}
