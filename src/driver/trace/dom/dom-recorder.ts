import type { PageWindow } from '../../frames/frames.ts';
import { quietly } from '../quietly.ts';
import { inRuns } from './copies.ts';
import type { Copy, DocumentCopy, ElementCopy, ParentCopy, ShadowCopy } from './copies.ts';
import { addState, livePartOf } from './live-parts.ts';
import type { PartSources } from './live-parts.ts';
import * as native from './natives.ts';
import { PageWatch } from './page-watch.ts';

/** The HTML parser nests no deeper either. */
export const DEEPEST_NESTING = 512;
const MOST_MARKED = 100;
/** This many pixels of a canvas take about as much memory as a node. */
const PIXELS_PER_NODE = 50;

const HTML = 'http://www.w3.org/1999/xhtml';
const NEVER_SHOWN_CONTENT = new Set(['script', 'noscript', 'iframe']);

/** A page at one moment, in copies that later snapshots share. */
export interface PageCopy {
  root: DocumentCopy;
  url: string;
  marked: ParentCopy[];
  focused?: ParentCopy;
  showsFocus?: boolean;
  hovered?: ParentCopy;
}

/** What is known of a node. When a cell is stale, so are all around it. */
interface Cell {
  node: Node;
  outer: Cell | undefined;
  isStale: boolean;
  copy?: ParentCopy;
  /** Missing once its list of children has changed. */
  children?: (Cell | string)[];
}

/** Takes snapshots of a page, at a cost that follows what has changed since the last one. */
export class DomRecorder {
  readonly page = new PageWatch({
    onMutations: (records) => quietly(() => this.#noteMutations(records)),
    onChange: (node) => this.#invalidate(node),
    onDefine: () => (this.#cells = new WeakMap()),
  });
  /** How much has been copied so far, in nodes. */
  weight = 0;
  /** Set when a snapshot has left out what was nested too deeply. */
  wasTooDeep = false;
  readonly #sources: PartSources;
  /** Says for each node with a live part whether that has changed. */
  readonly #probes = new Map<Node, () => boolean>();
  #cells = new WeakMap<Node, Cell>();
  #document: Document | undefined;

  constructor(shownValue: PartSources['shownValue']) {
    this.#sources = { sheets: this.page.sheets, pictures: this.page.pictures, shownValue };
  }

  capture(document: Document, marked: Node[] = []): PageCopy {
    this.page.mutations.flush();
    if (document !== this.#document) this.#probes.clear();
    this.#document = document;
    this.page.sheets.checkHeldRules();
    for (const [node, hasChanged] of this.#probes) {
      if (!isShown(node)) this.#probes.delete(node);
      else if (hasChanged()) this.#invalidate(node);
    }

    const root = this.#copyOf(this.#cellOf(document, undefined), 0) as DocumentCopy;
    const find = (node: Node | undefined): ParentCopy | undefined =>
      node && native.isConnected(node) ? this.#cells.get(node)?.copy : undefined;
    const focused = this.page.focusedIn(document);
    return {
      root,
      url: native.urlOf(document),
      marked: marked.slice(0, MOST_MARKED).flatMap((node) => find(node) ?? []),
      focused: find(focused),
      showsFocus: focused && native.matches(focused, ':focus-visible'),
      hovered: find(this.page.hovered),
    };
  }

  #noteMutations(records: MutationRecord[]): void {
    for (const { type, target, addedNodes } of records) {
      const changed = type === 'characterData' ? native.parentNodeOf(target) : target;
      const cell = changed && this.#cells.get(changed);
      if (!cell) continue;
      this.#invalidate(cell.node);
      if (type !== 'attributes') cell.children = undefined;
      // Nothing was observed in a node while it was out of the page.
      for (let index = 0; index < addedNodes.length; index++) this.#cells.delete(addedNodes[index]!);
    }
  }

  #invalidate(node: Node): void {
    for (let cell = this.#cells.get(node); cell && !cell.isStale; cell = cell.outer) cell.isStale = true;
  }

  /** A cell counts only inside the one that it was made for, so a new cell renews all that it holds. */
  #cellOf(node: Node, outer: Cell | undefined): Cell {
    const known = this.#cells.get(node);
    if (known && known.outer === outer) return known;
    const cell = { node, outer, isStale: true };
    this.#cells.set(node, cell);
    // Moving an element resets its position without an event.
    if (this.page.scroll.of(node)) this.page.scroll.note(node);
    return cell;
  }

  #copyOf(cell: Cell, depth: number): ParentCopy {
    if (!cell.isStale) return cell.copy!;
    const isElement = native.nodeTypeOf(cell.node) === Node.ELEMENT_NODE;
    cell.copy = isElement ? this.#copyElement(cell, depth) : this.#copyRoot(cell, depth);
    cell.isStale = false;
    this.weight++;
    return cell.copy;
  }

  #copyChildren(cell: Cell, depth: number): Copy[] {
    if (depth >= DEEPEST_NESTING) {
      this.wasTooDeep ||= native.firstChildOf(cell.node) !== null;
      return [];
    }
    cell.children ??= this.#listChildren(cell);
    const copies = cell.children.map((child) =>
      typeof child === 'string' ? child : this.#copyOf(child, depth + 1),
    );
    return inRuns(copies, cell.copy?.children);
  }

  #listChildren(cell: Cell): (Cell | string)[] {
    const children: (Cell | string)[] = [];
    for (let node = native.firstChildOf(cell.node); node; node = native.nextSiblingOf(node)) {
      const type = native.nodeTypeOf(node);
      if (type === Node.ELEMENT_NODE) children.push(this.#cellOf(node, cell));
      else if (type === Node.TEXT_NODE || type === Node.CDATA_SECTION_NODE)
        children.push(native.textOf(node)!);
    }
    return children;
  }

  #copyElement(cell: Cell, depth: number): ElementCopy {
    const element = cell.node as Element;
    const [name, namespace] = [native.localNameOf(element), native.namespaceOf(element)];
    const copy: ElementCopy = {
      type: 'element',
      name,
      namespace: namespace === HTML ? undefined : (namespace ?? ''),
      attributes: native.attributesOf(element),
      children: NEVER_SHOWN_CONTENT.has(name) ? [] : this.#copyChildren(cell, depth),
      scroll: this.page.scroll.of(element),
    };
    if (name.includes('-')) addState(copy, 'undefined', !native.matches(element, ':defined'));

    const isFrame = name === 'iframe' && namespace === HTML;
    const inner = isFrame
      ? native.frameDocumentOf(element as HTMLIFrameElement)
      : this.page.shadowOf(element);
    if (inner && depth < DEEPEST_NESTING) copy.inner = this.#copyOf(this.#cellOf(inner, cell), depth + 1);

    const part = livePartOf(copy);
    if (!part) return copy;
    const probe = (): unknown => quietly(() => part.probe(element, this.#sources));
    const seen = probe();
    this.#probes.set(element, () => probe() !== seen);
    quietly(() => part.fill(copy, element, this.#sources));
    if (copy.bitmap) this.weight += (copy.bitmap.width * copy.bitmap.height) / PIXELS_PER_NODE;
    return copy;
  }

  #copyRoot(cell: Cell, depth: number): DocumentCopy | ShadowCopy {
    const root = cell.node as Document | ShadowRoot;
    const isDocument = native.nodeTypeOf(root) === Node.DOCUMENT_NODE;
    if (!cell.copy) this.#startWatching(root, isDocument);
    const sheets = this.page.sheetsOf(root);
    this.#probes.set(root, () => {
      const current = this.page.sheetsOf(root);
      return current.length !== sheets.length || current.some((sheet, index) => sheet !== sheets[index]);
    });
    const children = this.#copyChildren(cell, depth);
    if (!isDocument) return { type: 'shadow', children, sheets };
    const quirks = native.compatModeOf(root as Document) === 'BackCompat';
    return {
      type: 'document',
      children,
      sheets,
      quirks,
      base: native.baseOf(root),
      scroll: this.page.scroll.of(root),
    };
  }

  #startWatching(root: Document | ShadowRoot, isDocument: boolean): void {
    if (!isDocument) native.listen(root, 'scroll', this.page.scroll.onScroll);
    // A nested frame is first seen here, and may have scrolled before.
    else if (this.page.watch(native.windowOf(root as Document) as PageWindow)) this.page.scroll.note(root);
    this.page.mutations.observe(root);
  }
}

/** The nodes of a frame that has moved on are still connected, to a document without a window. */
function isShown(node: Node): boolean {
  return native.isConnected(node) && native.windowOf(native.documentOf(node)) !== null;
}
