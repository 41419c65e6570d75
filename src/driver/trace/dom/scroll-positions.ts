import type { Point } from '../../../protocol/trace-dom.ts';
import type { PageWindow } from '../../frames/frames.ts';
import { quietly, watchAccess, watchCalls } from '../quietly.ts';
import * as native from './natives.ts';

const SCROLLING = ['scroll', 'scrollTo', 'scrollBy'];

/** The next node outwards as the page is laid out: through slots, shadow roots and frames. */
function outerNodeOf(node: Node): Node | null | undefined {
  switch (native.nodeTypeOf(node)) {
    case Node.DOCUMENT_NODE:
      return native.windowOf(node as Document)?.frameElement;
    case Node.DOCUMENT_FRAGMENT_NODE:
      return native.hostOf(node as ShadowRoot);
    default:
      return native.slotOf(node as Element) ?? native.parentNodeOf(node);
  }
}

function readPosition(node: Node): Point | undefined {
  const type = native.nodeTypeOf(node);
  if (type === Node.DOCUMENT_FRAGMENT_NODE) return undefined;
  const element =
    type === Node.DOCUMENT_NODE ? native.scrollingElementOf(node as Document) : (node as Element);
  if (!element) return undefined;
  const [x, y] = [native.scrollLeftOf(element), native.scrollTopOf(element)];
  return x === 0 && y === 0 ? undefined : { x, y };
}

/** Reading a position lays the page out, so they are read when something has scrolled, and never for a snapshot. */
export class ScrollPositions {
  readonly #positions = new WeakMap<Node, Point>();
  readonly #onChange: (node: Node) => void;

  constructor(onChange: (node: Node) => void) {
    this.#onChange = onChange;
  }

  /** A script's scrolling is followed directly, since its event comes only with the next frame. */
  watch(win: PageWindow): void {
    const element = win.Element.prototype;
    watchCalls(win, SCROLLING, () => this.note(win.document));
    watchCalls<Element>(element, SCROLLING, (self) => this.note(self));
    for (const name of ['scrollTop', 'scrollLeft']) {
      watchAccess<Element>(element, name, 'set', (self) => this.note(self));
    }
    watchCalls<Element>(element, ['scrollIntoView', 'scrollIntoViewIfNeeded'], (self) => {
      for (let node = outerNodeOf(self); node; node = outerNodeOf(node)) this.note(node);
    });
  }

  /** Scroll events do not leave a shadow root, so each root needs this listener. */
  readonly onScroll = (event: Event): void => quietly(() => this.note(event.target as Node));

  of(node: Node): Point | undefined {
    return this.#positions.get(node);
  }

  note(node: Node): void {
    const [before, position] = [this.#positions.get(node), readPosition(node)];
    if (before?.x === position?.x && before?.y === position?.y) return;
    if (position) this.#positions.set(node, position);
    else this.#positions.delete(node);
    this.#onChange(node);
  }
}
