import { isPlaceholder, isSecretName } from '../protocol/placeholders.ts';
import { rewriteBase64, textFromBase64, textToBase64Url } from './base64.ts';
import { placeholderFor } from './placeholder-for.ts';
import { isJson, rewriteJson } from './rewrite-json.ts';
import {
  CARD_NUMBER,
  isPublicName,
  isSecretByName,
  isTrivial,
  isWording,
  JWT,
  KNOWN_KEY,
  LONG_WORD,
  looksRandom,
  passesLuhn,
} from './secret-shapes.ts';
import type { Place, Secrets } from './secrets.ts';

/** A name, what joins it to its value, and the value, as scripts, GraphQL, XML and HTML forms write them. */
const NAMED_VALUES = [
  /(?<![\w-])([\w-]{2,40})(\\?["']?\s{0,3}[:=]\s{0,3}\\?["'])([^"'\\\n]+)/g,
  /(?<![\w-])([\w-]{2,40})(=)([^\s"'&;<>\\]+)/g,
  /(?<=<)([\w:-]{2,40})(>)([^<]+)/g,
  /(?<=name=["'])([^"']{2,60})(["'][^<>]{0,200}?\b(?:value|content)=["'])([^"']+)/g,
];
const LINK_WITH_TOKEN = /(\/(?:reset|verify|confirm|invite|magic|token|activate)[\w-]*\/)([\w.~-]{16,})/gi;
const HOLDER_OF_VALUE = /^(value|id|raw|data|current|new|old)$/;

function decode(text: string): string {
  try {
    return decodeURIComponent(text);
  } catch {
    return text;
  }
}

/** Finds secrets by their names and shapes, and puts placeholders in their place. */
export class Redactor {
  readonly #secrets: Secrets;
  readonly #wording: Set<string>;

  /** @param wording Texts that the page is known to show as labels. */
  constructor(secrets: Secrets, wording: Set<string>) {
    this.#secrets = secrets;
    this.#wording = wording;
  }

  /** For what is known to be a secret. */
  secret(text: string): string {
    const [, scheme = '', rest = text] = /^((?:Bearer|Basic|Token|JWT) )(\S+)$/i.exec(text) ?? [];
    if (scheme && isTrivial(rest)) return text;
    return scheme + this.#secrets.replace(rest, (secret, number) => this.#placeholderJwt(secret, number));
  }

  name(text: string): string {
    return this.#secrets.scrub(text, 'name');
  }

  value(name: string, text: string, place: Place): string {
    if (isJson(text)) return this.#json(text, place, name);
    const isLabel = place === 'data' && (isWording(text) || this.#wording.has(text));
    if (isSecretByName(name, text) && !isLabel) return this.secret(text);
    if (/^(https?:\/)?\/\S*$/.test(text)) return this.url(text);
    return text.startsWith('data:') ? text : this.#freeText(text, place, isPublicName(name));
  }

  cookie(name: string, text: string): string {
    const decoded = decode(text);
    const hide = (value: string): string => {
      if (isTrivial(value) || isPlaceholder(value)) return value;
      const mayRecur = isSecretByName(name, value) || /^(?=.*[\d@]|.{16})(?!\/|https?:).{8,}$/.test(value);
      // A cookie that holds a path or a word says nothing about that path or word elsewhere.
      return mayRecur ? this.secret(value) : placeholderFor(value, 0);
    };
    const hidden = isJson(decoded)
      ? rewriteJson(decoded, { key: (key) => this.name(key), value: hide })
      : hide(decoded);
    return hidden === decoded ? text : encodeURIComponent(hidden);
  }

  url(href: string): string {
    const [, path = '', query = '', hash = ''] = /^([^?#]*)(\?[^#]*)?(#.*)?$/s.exec(href) ?? [];
    const [, origin = '', rest = ''] = /^(\w+:\/\/[^/]*)?(.*)$/s.exec(path) ?? [];
    const hidePath = (text: string): string =>
      this.name(text)
        .replace(JWT, (token) => this.secret(token))
        .replace(LINK_WITH_TOKEN, (link, start: string, token: string) =>
          /\d/.test(token) ? start + this.secret(token) : link,
        );
    return origin.replace(/\/\/.*@/, '//') + hidePath(rest) + hidePath(this.#pairs(query + hash));
  }

  body(text: string, place: Place): string {
    if (/^--.+\r?\ncontent-/i.test(text)) return this.#multipart(text);
    if (/^[\w%.[\]-]+=[^\s=&]+(&\S*)?$|^[\w%.[\]-]+=&\S*$/.test(text)) return this.#pairs(text);
    if (isJson(text) || !text.includes('\n')) return this.value('', text, place);
    // Event streams and the like have JSON line by line.
    const lines = text.replace(/^((?:data: ?)?)([[{].*)$/gm, (line, start: string, json: string) =>
      isJson(json) ? start + this.#json(json, place, '') : line,
    );
    return this.#freeText(lines, place, true).replace(LONG_WORD, (word) =>
      lines === text && looksRandom(word) ? this.secret(word) : word,
    );
  }

  #json(text: string, place: Place, outerName: string): string {
    return rewriteJson(text, {
      key: (key) => this.name(key),
      value: (value, keys, isNumber) => {
        const [name = '', parent = ''] = [outerName, ...keys].reverse();
        const isHeld = HOLDER_OF_VALUE.test(name) && isSecretByName(parent, value);
        if (!isNumber) return this.value(isHeld ? parent : name, value, place);
        const isCode = /^\d{3,}$/.test(value) && isSecretName(name) && !name.endsWith('s');
        return isCode ? this.secret(value) : this.#secrets.scrub(value, place);
      },
    });
  }

  #pairs(text: string): string {
    return text.replace(/([^?#&=]+)=([^&#]*)/g, (pair, name: string, encoded: string) => {
      const value = decode(encoded.replaceAll('+', ' '));
      const hidden = this.value(decode(name), value, 'sent');
      return hidden === value ? pair : `${name}=${encodeURIComponent(hidden)}`;
    });
  }

  /** The content of a file is left out. */
  #multipart(text: string): string {
    const boundary = text.slice(0, text.search(/\r?\n/));
    const hidePart = (part: string): string =>
      part.replace(/^([^]*?\r?\n\r?\n)([^]*?)(?=\r?\n$)/, (_, head: string, value: string) => {
        const name = /\bname="([^"]*)"/.exec(head)?.[1] ?? '';
        return this.name(head) + (head.includes('filename=') ? '' : this.value(name, value, 'sent'));
      });
    return text.split(boundary).map(hidePart).join(boundary);
  }

  #freeText(text: string, place: Place, mayLookRandom: boolean): string {
    const hide = (secret: string): string => this.secret(secret);
    let result = this.#secrets.scrub(text, place);
    if (result.length < 8) return result;
    result = result
      .replace(JWT, hide)
      .replace(KNOWN_KEY, hide)
      .replace(/\bBearer [\w.~+/=-]*\d[\w.~+/=-]{4,}/g, hide);
    for (const pattern of NAMED_VALUES) {
      result = result.replace(pattern, (whole, name: string, joint: string, value: string) =>
        isSecretByName(name, value) && !isWording(value) ? name + joint + hide(value) : whole,
      );
    }
    result = rewriteBase64(result, (plain) => this.#decoded(plain, place));
    if (mayLookRandom) return result;
    return result
      .replace(CARD_NUMBER, (number) => (passesLuhn(number.replace(/\D/g, '')) ? hide(number) : number))
      .replace(LONG_WORD, (word) => (looksRandom(word) && !/^[\da-f]{24}$/.test(word) ? hide(word) : word));
  }

  /** What was in base64, such as `user:password` or a stored session. */
  #decoded(plain: string, place: Place): string {
    return isJson(plain) ? this.#json(plain, place, '') : this.#secrets.scrub(plain, place);
  }

  /** An app reads its user and the expiry from a JWT, so its placeholder keeps the claims and loses the signature. */
  #placeholderJwt(secret: string, number: number): string {
    const claims = secret.match(JWT)?.[0] === secret ? textFromBase64(secret.split('.')[1]!) : undefined;
    if (!claims?.startsWith('{') || !isJson(claims)) return placeholderFor(secret, number);
    const payload = { redacted: number, ...(JSON.parse(this.#json(claims, 'data', '')) as object) };
    const header = '{"alg":"none","redacted":true}';
    return [header, JSON.stringify(payload), 'redacted'].map(textToBase64Url).join('.');
  }
}
