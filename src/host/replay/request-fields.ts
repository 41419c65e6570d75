import type { HarRequest } from '../../protocol/har.ts';
import { isRecord } from '../json-values.ts';

/** A request's parameters and the values of its body, each under its path, such as `body.variables.id`. */
export type Fields = Map<string, string>;

function add(fields: Fields, path: string, value: string): void {
  let free = path;
  for (let repeat = 1; fields.has(free); repeat++) free = `${path}[${repeat}]`;
  fields.set(free, value);
}

function parseStructure(text: string): unknown {
  try {
    // Numbers this long would lose their last digits.
    return /^\s*[[{]/.test(text)
      ? JSON.parse(text.replace(/(?<=[:,[]\s*)\d{16,}(?=\s*[,\]}])/g, '"$&"'))
      : undefined;
  } catch {
    return undefined;
  }
}

function addValue(fields: Fields, path: string, value: unknown): void {
  const structure = typeof value === 'string' ? parseStructure(value) : value;
  const children = Array.isArray(structure) || isRecord(structure) ? Object.entries(structure) : [];
  for (const [key, child] of children) {
    addValue(fields, Array.isArray(structure) ? `${path}[${key}]` : `${path}.${key}`, child);
  }
  if (children.length > 0) return;
  const text = typeof value === 'string' ? value : JSON.stringify(value);
  // GraphQL gives white space and commas no meaning.
  const isGraphQl = path.endsWith('.query') && /^[^]*\{[^]*\}\s*$/.test(text);
  add(
    fields,
    path,
    isGraphQl
      ? text
          .replace(/[\s,]+/g, ' ')
          .replace(/ ?([{}():]) ?/g, '$1')
          .trim()
      : text,
  );
}

/** A file counts by its field alone, since browsers keep its content out of a HAR. */
function multipartPairs(text: string): [string, string][] {
  const boundary = text.slice(0, text.search(/\r?\n/));
  return text.split(boundary).flatMap((part): [string, string][] => {
    const [, head = '', value = ''] = /^([^]*?)\r?\n\r?\n([^]*?)\r?\n$/.exec(part) ?? [];
    const name = /\bname="([^"]*)"/.exec(head)?.[1];
    return name === undefined ? [] : [[name, head.includes('filename=') ? '(file)' : value]];
  });
}

function bodyPairs(body: string): Iterable<[string, string]> | undefined {
  if (/^--.+\r?\ncontent-/i.test(body)) return multipartPairs(body);
  return /^[^\s={"<]+=\S*$/.test(body) ? new URLSearchParams(body) : undefined;
}

/** The kind of body is told from its text, as `sendBeacon` and many apps send JSON as plain text. */
export function fieldsOf(url: URL, body: string): Fields {
  const fields: Fields = new Map();
  for (const [name, value] of url.searchParams) addValue(fields, `url.${name}`, value);
  const pairs = bodyPairs(body);
  for (const [name, value] of pairs ?? []) addValue(fields, `body.${name}`, value);
  if (!pairs && body) addValue(fields, 'body', body);
  return fields;
}

/** Undefined if the HAR does not say what was sent. */
export function sentText({ postData }: HarRequest): string | undefined {
  if (postData?.text) return postData.text;
  const pairs = postData?.params?.map(({ name, value = '' }): [string, string] => [name, value]);
  return pairs?.length ? new URLSearchParams(pairs).toString() : undefined;
}
