import type {
  DocumentNode,
  ElementNode,
  NodeIndex,
  ShadowNode,
  SheetNode,
  TraceNode,
} from '../../protocol/trace-dom.ts';
import { copySprite, createInertElement, isBare } from './inert-element.ts';
import { damagedTrace } from './parse-trace.ts';
import { FOCUS_RING, NOTHING, withAssets, withStates } from './replay-css.ts';
import type { SnapshotAssets } from './snapshot-assets.ts';

/** Nodes may be shared, so a small trace could describe an endless page. */
const MOST_NODES = 2_000_000;
const DEEPEST = 1100;

export interface BuiltElement {
  element: Element;
  node: ElementNode;
}

/** Gives a frame's document, empty and in the wanted mode. */
export type OpenDocument = (frame: HTMLIFrameElement, quirks: boolean) => Document;

/** Makes the nodes of a snapshot into those of a frame. Nothing is parsed as HTML. */
export class PageBuilder {
  readonly elements = new Map<NodeIndex, BuiltElement>();
  readonly documents: { document: Document; node: DocumentNode }[] = [];
  readonly roots: (Document | ShadowRoot)[] = [];
  readonly #nodes: TraceNode[];
  readonly #assets: SnapshotAssets;
  readonly #open: OpenDocument;
  /** A frame has a document only once it is in the page. */
  readonly #waitingFrames: (() => void)[] = [];
  readonly #sheets = new WeakMap<Document, Map<string, CSSStyleSheet>>();
  #count = 0;

  constructor(nodes: TraceNode[], assets: SnapshotAssets, open: OpenDocument) {
    this.#nodes = nodes;
    this.#assets = assets;
    this.#open = open;
  }

  build(frame: HTMLIFrameElement, root: NodeIndex): void {
    this.#fillFrame(frame, root, 0);
    for (const fill of this.#waitingFrames) fill();
  }

  #nodeAt(index: NodeIndex, depth: number): TraceNode {
    const node = this.#nodes[index];
    if (node === undefined) throw damagedTrace(`node ${index} is missing`);
    if (depth > DEEPEST || ++this.#count > MOST_NODES) throw damagedTrace('its page has no end');
    return node;
  }

  #fillFrame(frame: HTMLIFrameElement, index: NodeIndex, depth: number): void {
    const node = this.#nodeAt(index, depth);
    if (typeof node === 'string' || node.type !== 'document')
      throw damagedTrace(`node ${index} is no document`);
    if (!frame.contentDocument) return;
    const document = this.#open(frame, Boolean(node.quirks));
    this.documents.push({ document, node });
    this.#fillRoot(document, document, node, depth);
  }

  #fillRoot(
    root: Document | ShadowRoot,
    document: Document,
    node: DocumentNode | ShadowNode,
    depth: number,
  ): void {
    this.roots.push(root);
    const sheets = (node.sheets ?? []).map((index) => this.#sheetText(index, depth + 1));
    root.adoptedStyleSheets = [FOCUS_RING, ...sheets].map((css) => this.#construct(document, css));
    this.#append(root, document, node.children, depth + 1);
  }

  #construct(document: Document, css: string): CSSStyleSheet {
    const known = this.#sheets.get(document) ?? new Map<string, CSSStyleSheet>();
    if (!known.has(css)) {
      const sheet = new document.defaultView!.CSSStyleSheet();
      sheet.replaceSync(css);
      this.#sheets.set(document, known.set(css, sheet));
    }
    return known.get(css)!;
  }

  #append(parent: Node, document: Document, children: NodeIndex[], depth: number): void {
    for (const index of children) {
      const node = this.#nodeAt(index, depth);
      if (typeof node === 'string') parent.appendChild(document.createTextNode(node));
      else if (node.type === 'run') this.#append(parent, document, node.children, depth + 1);
      else if (node.type === 'element') parent.appendChild(this.#element(document, index, node, depth));
      else throw damagedTrace(`node ${index} is out of place`);
    }
  }

  #element(document: Document, index: NodeIndex, node: ElementNode, depth: number): Element {
    const inner = node.inner === undefined ? undefined : this.#nodeAt(node.inner, depth + 1);
    const innerType = typeof inner === 'object' ? inner.type : undefined;
    if (innerType === 'sheet' || node.name === 'style') return this.#style(document, node, depth);

    const attributes = node.attributes?.map(([name, text]): [string, string] => [
      name,
      name === 'style' ? this.#withAssets(text) : text,
    ]);
    const element = createInertElement(document, { ...node, attributes });
    this.elements.set(index, { element, node });
    if (isBare(node.name)) return element;
    // Without scripts, a canvas shows its fallback content.
    if (node.name !== 'canvas') this.#append(element, document, node.children ?? [], depth + 1);
    this.#linkSvgFile(element, node);
    if (innerType === 'shadow')
      this.#fillRoot(element.attachShadow({ mode: 'open' }), document, inner as ShadowNode, depth + 1);
    if (innerType === 'document' && element.localName === 'iframe') {
      this.#waitingFrames.push(() => this.#fillFrame(element as HTMLIFrameElement, node.inner!, depth + 1));
    }
    return element;
  }

  /** Also in the place of a `<link>`, so that the sheet is in force at once. */
  #style(document: Document, node: ElementNode, depth: number): Element {
    const attributes = node.attributes?.filter(
      ([name]) => name === 'media' || (name === 'type' && node.name === 'style'),
    );
    const style = createInertElement(document, { name: 'style', namespace: node.namespace, attributes });
    style.textContent =
      node.inner === undefined
        ? this.#css(this.#textOf(node.children ?? [], depth + 1, ''))
        : this.#sheetText(node.inner, depth + 1, false);
    return style;
  }

  #sheetText(index: NodeIndex, depth: number, needsMedia = true): string {
    const { children = [], url, media } = this.#nodeAt(index, depth) as Partial<SheetNode>;
    const imported = (reference: string): string =>
      `@import url("${this.#assets.urlOf(reference) ?? NOTHING}");`;
    const css = this.#css(
      url ? (this.#assets.textOf(url) ?? imported(url)) : this.#textOf(children, depth + 1, '\n'),
    );
    return media && needsMedia ? `@media ${media} {${css}}` : css;
  }

  #textOf(children: NodeIndex[], depth: number, separator: string): string {
    const texts = children.map((index) => {
      const node = this.#nodeAt(index, depth);
      if (typeof node === 'string') return node;
      return node.type === 'run' ? this.#textOf(node.children, depth + 1, separator) : '';
    });
    return texts.join(separator);
  }

  #css(css: string): string {
    return this.#withAssets(withStates(css));
  }

  #withAssets(css: string): string {
    return withAssets(css, (reference) => this.#assets.urlOf(reference));
  }

  #linkSvgFile(element: Element, { name, attributes }: ElementNode): void {
    if (name !== 'use' && name !== 'image' && name !== 'feImage') return;
    const [reference, id] = attributes?.find(([key]) => key.endsWith('href'))?.[1].split('#') ?? [];
    if (!reference) return;
    const svg = name === 'use' ? this.#assets.textOf(reference) : undefined;
    const sprite = svg && id && copySprite(element.ownerDocument, svg, id);
    if (sprite) element.append(sprite);
    element.setAttribute(
      'href',
      sprite ? `#${id}` : (this.#assets.urlOf(reference) ?? NOTHING) + (id ? `#${id}` : ''),
    );
  }
}
