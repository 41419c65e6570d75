import { isPlaceholder } from '../protocol/placeholders.ts';
import { toBase64 } from './base64.ts';
import { placeholderFor } from './placeholder-for.ts';

/** Where a text stands: among what the page `sent`, in other `data`, or in a `name` that steps and URLs rely on. */
export type Place = 'sent' | 'data' | 'name';

/** How sure a match must be. A short or everyday secret also turns up by chance. */
type Rarity = 'rare' | 'word' | 'short' | 'sent only';

interface Fingerprint {
  length: number;
  hash: number;
  check: number;
  rarity: Rarity;
  placeholder: string;
}

/** Holds no secret, so that it may be kept from page to page. */
export interface SecretsState {
  base: number;
  count: number;
  prints: Fingerprint[];
}

const SHORTEST_KNOWN = 3;
/** A shorter one is recognised only as a whole value. */
const SHORTEST_SOUGHT = 6;
const LONGEST_BEGINNING = 64;
const WORD_CHARACTER = /[\p{L}\d]/u;

function rarityOf(secret: string): Rarity {
  if (secret.length < SHORTEST_SOUGHT) return /^\d+$/.test(secret) ? 'sent only' : 'short';
  return /^(\p{L}{1,10}|\d{1,12})$/u.test(secret) ? 'word' : 'rare';
}

function spellingsOf(secret: string): string[] {
  if (secret.length < SHORTEST_SOUGHT) return [secret];
  const inForm = new URLSearchParams({ '': secret }).toString().slice(1);
  const inMarkup = secret.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');
  const inUrl = encodeURIComponent(new TextDecoder().decode(new TextEncoder().encode(secret)));
  const spellings = [
    inForm,
    inUrl,
    inMarkup,
    inMarkup.replaceAll('"', '&quot;'),
    JSON.stringify(secret).slice(1, -1),
  ];
  return [...new Set([secret, ...spellings, toBase64(new TextEncoder().encode(secret))])];
}

/** The secrets of one recording, each with its one placeholder. They are known by fingerprints alone. */
export class Secrets {
  readonly state: SecretsState;
  readonly #byLength = new Map<number, Map<number, Fingerprint>>();

  constructor(state?: SecretsState) {
    const [random = 0] = crypto.getRandomValues(new Int32Array(1));
    this.state = state ?? { base: (random & ~7) | 5, count: 0, prints: [] };
    for (const print of this.state.prints) this.#index(print);
  }

  /** Notes a secret, and gives its placeholder. */
  replace(secret: string, create: typeof placeholderFor = placeholderFor): string {
    const known = this.#findKept(secret);
    if (known) return known.placeholder;
    if (secret.trim() === '' || isPlaceholder(secret)) return this.scrub(secret, 'data');
    const placeholder = create(secret, ++this.state.count);
    for (const spelling of spellingsOf(secret)) this.#add(spelling, placeholder, rarityOf(secret));
    // A card's number is typed in groups and sent without them, or the other way round.
    const [digits, newDigits] = [secret, placeholder].map((text) => text.replace(/[ -]/g, '')) as [
      string,
      string,
    ];
    if (/^\d{9,}$/.test(digits)) {
      const grouped = (text: string): string => text.replace(/\d{4}(?=\d)/g, '$& ');
      this.#add(digits, newDigits, rarityOf(digits));
      this.#add(grouped(digits), grouped(newDigits), 'rare');
    }
    return placeholder;
  }

  /** A field may have sent its secret key by key. These are not kept, as each would give the next away. */
  noteBeginnings(secret: string): void {
    for (let length = SHORTEST_SOUGHT; length < Math.min(secret.length, LONGEST_BEGINNING); length++) {
      const beginning = secret.slice(0, length);
      if (!this.#find(beginning)) this.#index(this.#printOf(beginning, placeholderFor('', 0), 'sent only'));
    }
  }

  /** Replaces each known secret in a text. */
  scrub(text: string, place: Place): string {
    const whole = this.#find(text);
    const isAllowed = ({ rarity }: Fingerprint): boolean =>
      rarity === 'rare' || place === 'sent' || (place === 'data' && rarity !== 'sent only');
    if (whole && isAllowed(whole)) return whole.placeholder;

    let [result, position] = ['', 0];
    for (const { start, print } of this.#search(text)) {
      const end = start + print.length;
      const isInsideWord = WORD_CHARACTER.test(text.charAt(start - 1) + text.charAt(end));
      if (start < position || !isAllowed(print) || (print.rarity === 'word' && isInsideWord)) continue;
      result += text.slice(position, start) + print.placeholder;
      position = end;
    }
    return result + text.slice(position);
  }

  #add(text: string, placeholder: string, rarity: Rarity): void {
    if (text.length < SHORTEST_KNOWN || this.#findKept(text)) return;
    const print = this.#printOf(text, placeholder, rarity);
    this.state.prints.push(print);
    this.#index(print);
  }

  #printOf(text: string, placeholder: string, rarity: Rarity): Fingerprint {
    return { length: text.length, hash: this.#hash(text), check: this.#check(text), rarity, placeholder };
  }

  #index(print: Fingerprint): void {
    if (!this.#byLength.has(print.length)) this.#byLength.set(print.length, new Map());
    this.#byLength.get(print.length)?.set(print.hash, print);
  }

  #find(text: string): Fingerprint | undefined {
    const print = this.#byLength.get(text.length)?.get(this.#hash(text));
    return print && print.check === this.#check(text) ? print : undefined;
  }

  #findKept(text: string): Fingerprint | undefined {
    const print = this.#find(text);
    return print && this.state.prints.includes(print) ? print : undefined;
  }

  #hash(text: string): number {
    let hash = 0;
    for (let index = 0; index < text.length; index++)
      hash = (Math.imul(hash, this.state.base) + text.charCodeAt(index)) | 0;
    return hash;
  }

  #check(text: string): number {
    let hash = this.state.base;
    for (let index = 0; index < text.length; index++)
      hash = Math.imul(hash ^ text.charCodeAt(index), 0x01000193);
    return hash;
  }

  /** Slides a window of each known length along the text. Matches come in order, the longest first. */
  #search(text: string): { start: number; print: Fingerprint }[] {
    const { base } = this.state;
    const matches = [];
    for (const [length, prints] of this.#byLength) {
      if (length < SHORTEST_SOUGHT || length > text.length) continue;
      let [hash, power] = [0, 1];
      for (let index = 0; index < text.length; index++) {
        const start = index - length + 1;
        if (start <= 0) power = Math.imul(power, base);
        const leaving = start > 0 ? Math.imul(text.charCodeAt(start - 1), power) : 0;
        hash = (Math.imul(hash, base) + text.charCodeAt(index) - leaving) | 0;
        const print = start >= 0 ? prints.get(hash) : undefined;
        if (print && print.check === this.#check(text.slice(start, index + 1)))
          matches.push({ start, print });
      }
    }
    return matches.sort((a, b) => a.start - b.start || b.print.length - a.print.length);
  }
}
