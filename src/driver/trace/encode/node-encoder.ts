import type { Secrets } from '../../../protocol/secrets.ts';
import type {
  ElementNode,
  NodeIndex,
  ParentNode,
  TraceNode,
  TraceSnapshot,
} from '../../../protocol/trace-dom.ts';
import type { Copy, ElementCopy, ParentCopy } from '../dom/copies.ts';
import type { PageCopy } from '../dom/dom-recorder.ts';
import { replaceCssUrls } from './css-urls.ts';

/** Each gives the text that stands for an asset in the nodes. */
export interface AssetNames {
  ofUrl(url: string, base: string): string;
  ofBitmap(bitmap: ImageBitmap): string;
  /** Nothing if the text is to stay in the nodes. */
  ofSheet(css: string, base: string): string | undefined;
}

interface Place {
  base: string;
  isCss: boolean;
}

/** The replay takes its pictures and sheets from elsewhere, and runs and follows nothing. */
const UNUSED_ATTRIBUTE = /^(on[a-z]+|src|srcset|srcdoc|poster|integrity|nonce)$/;
const CODE_ATTRIBUTE = /^(class|id|for|type|slot|part|role|d|points|viewBox|width|height)$/;
const SVG_FILE_HOLDERS = new Set(['image', 'use', 'feImage']);

const orNothing = <Item>(items: Item[] | undefined): Item[] | undefined =>
  items?.length ? items : undefined;

/** Lists copies as the nodes of one trace, each once, without their secrets. */
export class NodeEncoder {
  readonly #assets: AssetNames;
  readonly #secrets: Secrets;
  readonly #indexOfCopy = new WeakMap<ParentCopy, NodeIndex>();
  readonly #indexOfText = { text: new Map<string, NodeIndex>(), css: new Map<string, NodeIndex>() };
  #nodes: TraceNode[] = [];
  #count = 0;

  constructor(assets: AssetNames, secrets: Secrets) {
    this.#assets = assets;
    this.#secrets = secrets;
  }

  encode(page: PageCopy): Omit<TraceSnapshot, 'viewport'> {
    const root = this.#indexOf(page.root, { base: page.root.base, isCss: false });
    const find = (copy: ParentCopy | undefined): NodeIndex | undefined => copy && this.#indexOfCopy.get(copy);
    return {
      root,
      url: this.#secrets.redact(page.url),
      marked: orNothing(page.marked.flatMap((copy) => find(copy) ?? [])),
      focused: find(page.focused),
      showsFocus: page.showsFocus || undefined,
      hovered: find(page.hovered),
    };
  }

  /** The nodes that have been added since the last call. */
  takeNodes(): TraceNode[] {
    const nodes = this.#nodes;
    this.#nodes = [];
    return nodes;
  }

  #indexOf(copy: Copy, place: Place): NodeIndex {
    if (typeof copy !== 'string') {
      const index = this.#indexOfCopy.get(copy) ?? this.#add(this.#nodeOf(copy, place));
      this.#indexOfCopy.set(copy, index);
      return index;
    }
    const known = this.#indexOfText[place.isCss ? 'css' : 'text'];
    const index =
      known.get(copy) ?? this.#add(place.isCss ? this.#css(copy, place.base) : this.#secrets.redact(copy));
    known.set(copy, index);
    return index;
  }

  #add(node: TraceNode): NodeIndex {
    this.#nodes.push(node);
    return this.#count++;
  }

  #all(copies: Copy[] = [], place: Place): NodeIndex[] {
    return copies.map((copy) => this.#indexOf(copy, place));
  }

  #nodeOf(copy: ParentCopy, place: Place): ParentNode {
    switch (copy.type) {
      case 'element':
        return this.#elementOf(copy, place.base);
      case 'run':
        return { type: 'run', children: this.#all(copy.children, place) };
      case 'sheet': {
        const base = copy.base ?? place.base;
        const url = copy.url ? this.#assets.ofUrl(copy.url, base) : this.#storeSheet(copy.children, base);
        const children = url ? [] : this.#all(copy.children, { base, isCss: true });
        return { type: 'sheet', children, url, media: copy.media };
      }
      default: {
        const inside = { base: copy.type === 'document' ? copy.base : place.base, isCss: false };
        const tree = {
          children: this.#all(copy.children, inside),
          sheets: orNothing(this.#all(copy.sheets, inside)),
        };
        if (copy.type === 'shadow') return { type: 'shadow', ...tree };
        return { type: 'document', ...tree, quirks: copy.quirks || undefined, scroll: copy.scroll };
      }
    }
  }

  #elementOf(copy: ElementCopy, base: string): ElementNode {
    const { name, namespace, value, bitmap, picture, pictureWidth, scroll, states } = copy;
    const place = { base, isCss: name === 'style' };
    const storedSheet = place.isCss ? this.#storeSheet(copy.children, base) : undefined;
    const attributes = copy.attributes
      ?.filter(([key]) => !UNUSED_ATTRIBUTE.test(key))
      .map(([key, text]): [string, string] => [key, this.#attribute(copy, key, text, base)]);
    return {
      type: 'element',
      name,
      namespace,
      attributes: orNothing(attributes),
      children: storedSheet ? undefined : orNothing(this.#all(copy.children, place)),
      inner: storedSheet
        ? this.#add({ type: 'sheet', children: [], url: storedSheet })
        : copy.inner === undefined
          ? undefined
          : this.#indexOf(copy.inner, place),
      value: value && this.#secrets.redact(value),
      picture: bitmap ? this.#assets.ofBitmap(bitmap) : picture && this.#assets.ofUrl(picture, base),
      pictureWidth,
      scroll,
      states,
    };
  }

  #attribute({ name }: ElementCopy, key: string, text: string, base: string): string {
    if (key === 'style') return this.#css(text, base);
    const namesFile = SVG_FILE_HOLDERS.has(name) && key.endsWith('href') && !text.startsWith('#');
    if (namesFile) return this.#assets.ofUrl(text, base);
    return CODE_ATTRIBUTE.test(key) ? this.#secrets.redactCode(text) : this.#secrets.redact(text);
  }

  #css(css: string, base: string): string {
    return this.#secrets.redactCode(replaceCssUrls(css, (url) => this.#assets.ofUrl(url, base)));
  }

  #storeSheet([text, ...more]: Copy[] = [], base: string): string | undefined {
    return typeof text === 'string' && more.length === 0 ? this.#assets.ofSheet(text, base) : undefined;
  }
}
