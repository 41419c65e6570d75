import { isTrivial } from '../../privacy/secret-shapes.ts';
import { isSecretName, wordsOf } from '../../protocol/placeholders.ts';
import { PRIVATE_SELECTOR } from '../../protocol/recording.ts';
import { ancestorsOf } from '../dom/tree.ts';

const SECRET_AUTOCOMPLETE = /\b(cc-[\w-]+|(current|new)-password|one-time-code)\b/;
const CARD_FIELD =
  /^card$|\b(card ?holder|name on card|(card|cc) ?exp\w*|expiry|exp (date|month|year)|mm yy(yy)?)\b/;
const FIELD = 'textarea, input:not([type=checkbox], [type=radio], [type=submit], [type=button], [type=file])';
const SHORTEST_PRIVATE_TEXT = 3;

function namesOf(field: HTMLElement): string[] {
  const labels = [...((field as HTMLInputElement).labels ?? [])].map((label) => label.textContent);
  const attributes = ['name', 'id', 'aria-label', 'placeholder', 'data-testid'].map((name) =>
    field.getAttribute(name),
  );
  return [...attributes, ...labels].filter((name) => name !== null);
}

function textNodesIn(root: Element | ShadowRoot): Node[] {
  const walker = root.ownerDocument.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const nodes: Node[] = [];
  while (walker.nextNode()) nodes.push(walker.currentNode);
  return nodes.filter((node) => !node.parentElement?.matches('script, style'));
}

const isMarked = (element: Element): boolean =>
  [element, ...ancestorsOf(element)].some((each) => each.matches(PRIVATE_SELECTOR));

/** Knows which fields and texts of a page are private. */
export class PrivateContent {
  readonly report: (text: string) => void;
  /** A field stays secret when a "show password" button has made it a text field. */
  readonly #secretFields = new WeakSet<Element>();
  readonly #seenValues = new WeakMap<Element, string>();
  readonly #shown = new Set<string>();
  readonly #typed = new Map<Element, string>();

  constructor(report: (text: string) => void) {
    this.report = report;
  }

  isSecretField(field: HTMLElement): boolean {
    const isSecret =
      this.#secretFields.has(field) ||
      field.matches('[type=password]') ||
      SECRET_AUTOCOMPLETE.test(field.getAttribute('autocomplete') ?? '') ||
      isMarked(field) ||
      namesOf(field).some((name) => isSecretName(name) || CARD_FIELD.test(wordsOf(name)));
    if (isSecret) this.#secretFields.add(field);
    return isSecret;
  }

  noteTyped(field: Element, value: string): void {
    this.#typed.set(field, value);
  }

  /** Looks for what has appeared in a document or a shadow root. */
  scan(root: Document | ShadowRoot): void {
    for (const field of root.querySelectorAll<HTMLInputElement>(FIELD)) this.#noteField(field);
    const marked =
      'host' in root && isMarked(root.host) ? [root] : [...root.querySelectorAll(PRIVATE_SELECTOR)];
    for (const node of marked.flatMap(textNodesIn)) this.#noteShown(node);
  }

  /** Tells the texts that a query may use. */
  createTextFilter(): (text: string) => boolean {
    const banned = [...this.#shown, ...this.#typed.values()].filter(
      (text) => text.length >= SHORTEST_PRIVATE_TEXT,
    );
    return (text) => !banned.some((each) => text.includes(each));
  }

  /** The page or the browser may have filled a field that the visitor never touches. */
  #noteField(field: HTMLInputElement): void {
    const { value, type } = field;
    if (type === 'password') this.#secretFields.add(field);
    if (!value || this.#typed.has(field) || this.#seenValues.get(field) === value) return;
    this.#seenValues.set(field, value);
    if (this.isSecretField(field) && !isTrivial(value)) this.report(value);
  }

  #noteShown(node: Node): void {
    const text = node.nodeValue?.trim().replace(/\s+/g, ' ') ?? '';
    if (text.length < SHORTEST_PRIVATE_TEXT || this.#shown.has(text)) return;
    this.#shown.add(text);
    const isCaption =
      node.parentElement?.closest('label, legend, th, option, [type=submit]') && !/[\d@]/.test(text);
    if (isCaption || node.parentElement?.isContentEditable) return;
    // "Account: 12-3456" came from the server as its last word alone.
    const words = text.split(' ').map((word) => word.replace(/^[^\p{L}\d]+|[^\p{L}\d]+$/gu, ''));
    const afterCaption = text.split(': ').slice(1);
    const parts = [...words.filter((word) => /[\d@]/.test(word)), ...afterCaption].filter(
      (part) => part.length >= 6,
    );
    for (const each of new Set([text, ...parts])) this.report(each);
  }
}
