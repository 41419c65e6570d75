import type { PageWindow } from '../../frames/frames.ts';
import { observeCalls } from '../../frames/observe-calls.ts';
import { ROOT_ID } from '../internals.ts';

/** Rules for generated class names, which match nothing in other stories, and those of Storybook's addons. */
const HARMLESS_STYLES =
  '[data-emotion], [data-styled], [data-jss], [data-css-hash], [data-make-styles-bucket], [id^="addon-"]';

/** What libraries keep as the root of their portals. */
const HARMLESS_ELEMENTS = 'script, div:empty:not([style], [class]), [id^="storybook-"]';

/** Besides the window's own methods, what stories are known to replace. */
const REPLACEABLE_CLASSES = ['Date', 'XMLHttpRequest', 'WebSocket', 'ResizeObserver', 'IntersectionObserver'];

const isStorybookClass = (name: string): boolean => name.startsWith('sb-');

function rememberAttributes(element: Element): () => void {
  const saved = [...element.attributes].map(({ name, value }) => [name, value] as const);
  return () => {
    const current = [...element.classList].filter(isStorybookClass);
    for (const name of element.getAttributeNames()) element.removeAttribute(name);
    for (const [name, value] of saved) element.setAttribute(name, value);
    for (const name of [...element.classList].filter(isStorybookClass)) element.classList.remove(name);
    for (const name of current) element.classList.add(name);
  };
}

/** What a page is like before its first story, to tell later whether a story has left something behind. */
export class PageState {
  readonly #window: PageWindow;
  readonly #functionNames: string[];
  readonly #restorers: (() => void)[];
  readonly #initial: unknown[];
  #storesOpened = 0;

  constructor(win: PageWindow) {
    this.#window = win;
    const isMethod = (name: string): boolean =>
      typeof Object.getOwnPropertyDescriptor(win, name)?.value === 'function';
    this.#functionNames = [...Object.keys(win).filter(isMethod), ...REPLACEABLE_CLASSES];
    this.#restorers = [win.document.documentElement, win.document.body].map(rememberAttributes);
    observeCalls(win.IDBFactory.prototype, 'open', () => this.#storesOpened++);
    this.#initial = this.#read();
  }

  get hasChanged(): boolean {
    let current: unknown[];
    try {
      current = this.#read();
    } catch {
      // A story has made storage throw, to show what happens without it.
      return true;
    }
    return (
      current.length !== this.#initial.length || current.some((part, index) => part !== this.#initial[index])
    );
  }

  /** Decorators set a theme on `html` or `body` for each story, and leave it there. */
  restoreAttributes(): void {
    for (const restore of this.#restorers) restore();
  }

  #read(): unknown[] {
    const win = this.#window;
    const { document, location } = win;
    const query = [...new URLSearchParams(location.search)].filter(
      ([key]) => !['id', 'viewMode'].includes(key),
    );
    return [
      JSON.stringify([location.pathname, location.hash, query, document.cookie]),
      JSON.stringify([{ ...win.localStorage }, { ...win.sessionStorage }]),
      this.#storesOpened,
      win.Math.random,
      ...this.#functionNames.map((name) => Reflect.get(win, name) as unknown),
      ...document.adoptedStyleSheets,
      ...[...document.querySelectorAll('style, link[rel="stylesheet"]')]
        .filter((style) => !style.matches(`${HARMLESS_STYLES}, #${ROOT_ID} *`))
        .flatMap((style) => [style, style.textContent]),
      ...[...document.querySelectorAll('html > *, body > *')].filter(
        (child) => !child.matches(HARMLESS_ELEMENTS),
      ),
    ];
  }
}
