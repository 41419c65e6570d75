import type { PageWindow } from '../../frames/frames.ts';
import { watchCalls } from '../quietly.ts';
import type { SheetCopy } from './copies.ts';
import { Mutations } from './mutations.ts';
import * as native from './natives.ts';
import { Pictures } from './pictures.ts';
import { Resources } from './resources.ts';
import { ScriptFonts } from './script-fonts.ts';
import { ScrollPositions } from './scroll-positions.ts';
import { Sheets } from './sheets.ts';

export interface PageChanges {
  onMutations(records: MutationRecord[]): void;
  onChange(node: Node): void;
  /** Any element may have become a custom one. */
  onDefine(): void;
}

/** Follows all that changes the look of a page. */
export class PageWatch {
  readonly resources = new Resources();
  readonly sheets = new Sheets();
  readonly pictures = new Pictures();
  readonly scroll: ScrollPositions;
  readonly mutations: Mutations;
  readonly #fonts = new ScriptFonts(this.resources);
  readonly #changes: PageChanges;
  readonly #realms = new WeakSet<object>();
  readonly #closedShadows = new WeakMap<Element, ShadowRoot>();
  #hovered: WeakRef<Element> | undefined;

  constructor(changes: PageChanges) {
    this.#changes = changes;
    this.mutations = new Mutations(changes.onMutations);
    this.scroll = new ScrollPositions(changes.onChange);
  }

  /** Best called before the page's scripts run. Returns whether the window is new. */
  watch(win: PageWindow): boolean {
    native.listen(win, 'scroll', this.scroll.onScroll);
    for (const type of ['mouseover', 'mouseout']) native.listen(win, type, this.#onPointer);
    // A frame's window object stays the same from page to page.
    if (this.#realms.has(win.Object)) return false;
    this.#realms.add(win.Object);

    for (const part of [this.mutations, this.resources, this.sheets, this.pictures, this.scroll, this.#fonts])
      part.watch(win);
    watchCalls(win.CustomElementRegistry.prototype, ['define'], this.#changes.onDefine);
    watchCalls<Element>(win.Element.prototype, ['attachShadow'], (host, _args, root) => {
      this.#closedShadows.set(host, root as ShadowRoot);
      native.listen(root as ShadowRoot, 'scroll', this.scroll.onScroll);
      this.#changes.onChange(host);
    });
    return true;
  }

  /** Lets go of what was kept for a page that another has replaced. */
  leavePage(): void {
    this.resources.expireAll();
    this.sheets.releaseRules();
  }

  get hovered(): Element | undefined {
    return this.#hovered?.deref();
  }

  shadowOf(element: Element): ShadowRoot | undefined {
    return native.openShadowOf(element) ?? this.#closedShadows.get(element);
  }

  /** The innermost element with focus, through shadow roots and frames. */
  focusedIn(document: Document): Element | undefined {
    let focused = native.focusInDocument(document);
    for (;;) {
      if (!focused) return undefined;
      const shadow = this.shadowOf(focused);
      const content =
        native.localNameOf(focused) === 'iframe' && native.frameDocumentOf(focused as HTMLIFrameElement);
      const inner = shadow ? native.focusInShadow(shadow) : content && native.focusInDocument(content);
      if (!inner) return native.matches(focused, ':focus') ? focused : undefined;
      focused = inner;
    }
  }

  /** The sheets of a document or a shadow root that no element holds. */
  sheetsOf(root: Document | ShadowRoot): SheetCopy[] {
    const isDocument = native.nodeTypeOf(root) === Node.DOCUMENT_NODE;
    const fonts = isDocument ? this.#fonts.sheetOf(root as Document) : undefined;
    const copies = this.sheets.adoptedBy(root, isDocument);
    return fonts ? [...copies, fonts] : copies;
  }

  /** Only the real pointer makes `:hover` match. */
  readonly #onPointer = (event: Event): void => {
    if (!event.isTrusted) return;
    this.#hovered = event.type === 'mouseover' ? new WeakRef(event.composedPath()[0] as Element) : undefined;
  };
}
