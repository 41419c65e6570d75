/** No asterisks: in the command log they stand for emphasis. */
export const HIDDEN_TEXT = '••••••••';

const ELLIPSIS = '…';

/** Anything shorter occurs everywhere, so hiding it would leave nothing readable. */
const SHORTEST = 3;
/** While a secret is typed, the app may pass on each start of it, as a search field does. */
const SHORTEST_START = 6;
const LONGEST_START = 64;
/** The base64 of fewer characters turns up by chance, in images. */
const SHORTEST_ENCODED = 6;

const ORDINARY_WORD = /^[A-Za-z][a-z]{0,9}$/;
const WORD_CHARACTER = /[\p{L}\p{N}]/u;

export interface Secret {
  text: string;
  /** Entered key by key. */
  isTyped?: boolean;
}

/** The ways in which URLs, forms, JSON, messages and markup write a text. */
function spellingsOf(text: string): string[] {
  const inForm = new URLSearchParams({ text }).toString().slice('text='.length);
  // A lone surrogate has become a replacement character, which the functions for URLs accept.
  const wellFormed = decodeURIComponent(inForm.replaceAll('+', ' '));
  const inJson = JSON.stringify(text).slice(1, -1);
  const inMarkup = text.replaceAll('&', '&amp;');
  return [
    text,
    inForm,
    encodeURIComponent(wellFormed),
    encodeURIComponent(wellFormed).replaceAll("'", '%27'),
    encodeURI(wellFormed),
    wellFormed.replaceAll(/[^!$-&(-;=?-~]/gu, (character) =>
      character === "'" ? '%27' : encodeURIComponent(character),
    ),
    inJson,
    inJson.replaceAll('\\"', '"').replaceAll("'", "\\'"),
    inMarkup.replaceAll('"', '&quot;'),
    inMarkup.replaceAll('<', '&lt;').replaceAll('>', '&gt;'),
  ];
}

/** Alone, and at each of the three offsets that it can have in a longer text, as in `user:password`. */
function base64SpellingsOf(text: string): string[] {
  if (text.length < SHORTEST_ENCODED) return [];
  const bytes = Array.from(new TextEncoder().encode(text), (byte) => String.fromCharCode(byte)).join('');
  // The digits at either end also hold bits of the neighbouring text.
  const inner = [0, 1, 2].map((offset) =>
    btoa(' '.repeat(offset) + bytes).slice(
      Math.ceil((offset * 4) / 3),
      Math.floor(((offset + bytes.length) * 4) / 3),
    ),
  );
  return [btoa(bytes), ...inner].flatMap((digits) => [
    digits,
    encodeURIComponent(digits),
    digits.replaceAll('+', '-').replaceAll('/', '_'),
  ]);
}

function startsOf(text: string): string[] {
  if (text.includes('://')) return [];
  const count = Math.min(text.length, LONGEST_START) - SHORTEST_START;
  const starts = Array.from({ length: count }, (_, extra) => text.slice(0, SHORTEST_START + extra));
  return starts.filter((start) => !ORDINARY_WORD.test(start));
}

function standsAlone(text: string, start: number, end: number): boolean {
  return !WORD_CHARACTER.test(text.charAt(start - 1) + text.charAt(end));
}

/** Texts that must not be written anywhere, and the means to take them out of other texts. */
export class Secrets {
  readonly #known = new Map<string, Secret>();
  #unindexed: Secret[] = [];
  /** Spellings by their first characters, so that the cost of a search does not grow with their number. */
  readonly #byHead = new Map<string, Set<string>>();
  #heads: RegExp | undefined;

  get all(): Secret[] {
    return [...this.#known.values()];
  }

  /** Returns whether it is new. */
  add({ text: given, isTyped }: Secret): boolean {
    const text = given.trim();
    const known = this.#known.get(text);
    if (text.length < SHORTEST || (known && (known.isTyped || !isTyped))) return false;
    this.#known.set(text, { text, isTyped });
    this.#unindexed.push({ text, isTyped });
    return true;
  }

  redact(text: string): string {
    return this.#replace(text, () => true);
  }

  /** For class names and CSS, where a password such as `admin` is a coincidence and hiding it would break the look. */
  redactCode(text: string): string {
    return this.#replace(text, (spelling) => !ORDINARY_WORD.test(spelling) && !/^\d{3,4}$/.test(spelling));
  }

  #replace(text: string, applies: (spelling: string) => boolean): string {
    const heads = this.#index();
    if (!heads) return text;
    let result = '';
    let copied = 0;
    heads.lastIndex = 0;
    for (let head = heads.exec(text); head; head = heads.exec(text)) {
      const spellings = [...this.#byHead.get(head[0])!].filter(applies);
      const length = Math.max(0, ...spellings.map((spelling) => matchedLength(text, head.index, spelling)));
      heads.lastIndex = head.index + 1;
      if (length === 0) continue;
      // Secrets that overlap become one mark.
      if (head.index >= copied) result += text.slice(copied, head.index) + HIDDEN_TEXT;
      copied = Math.max(copied, head.index + length);
    }
    return result + text.slice(copied);
  }

  #index(): RegExp | undefined {
    if (this.#unindexed.length === 0) return this.#heads;
    const texts = this.#unindexed.flatMap(({ text, isTyped }) => [text, ...(isTyped ? startsOf(text) : [])]);
    const encoded = this.#unindexed.flatMap(({ text }) => base64SpellingsOf(text));
    this.#unindexed = [];
    for (const spelling of [...texts.flatMap(spellingsOf), ...encoded]) {
      const head = spelling.slice(0, SHORTEST);
      this.#byHead.set(head, (this.#byHead.get(head) ?? new Set<string>()).add(spelling));
    }
    const patterns = [...this.#byHead.keys()].map((head) => head.replaceAll(/[$()*+.?[\\\]^{|}]/g, '\\$&'));
    return (this.#heads = new RegExp(patterns.join('|'), 'g'));
  }
}

/** How much of the text, from `start`, is the spelling. A text that was cut short may end inside it. */
function matchedLength(text: string, start: number, spelling: string): number {
  if (text.startsWith(spelling, start)) {
    return spelling.length > SHORTEST || standsAlone(text, start, start + SHORTEST) ? spelling.length : 0;
  }
  const rest = text.length - ELLIPSIS.length - start;
  const isCut = rest < spelling.length && text.endsWith(ELLIPSIS);
  return isCut && spelling.startsWith(text.slice(start, start + rest)) ? rest : 0;
}

/** A copy of plain data with `change` applied to every string in it, keys included. */
export function mapStrings<Value>(value: Value, change: (text: string) => string): Value {
  if (typeof value === 'string') return change(value) as Value;
  if (Array.isArray(value)) return value.map((item: unknown) => mapStrings(item, change)) as Value;
  if (typeof value !== 'object' || value === null) return value;
  const entries = Object.entries(value).map(([key, item]) => [change(key), mapStrings(item, change)]);
  return Object.fromEntries(entries) as Value;
}

export function clip(text: string, length: number): string {
  return text.length > length ? text.slice(0, length) + ELLIPSIS : text;
}
