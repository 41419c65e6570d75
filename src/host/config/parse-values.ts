import { UserError } from '../errors/user-error.ts';
import { isRecord, tryJson } from '../json-values.ts';
import type { Settings } from './settings.ts';

/** Splits at commas that are not inside brackets or braces. */
export function splitAtCommas(text: string): string[] {
  const parts = [''];
  let depth = 0;
  for (const character of text) {
    if ('[{'.includes(character)) depth++;
    if (']}'.includes(character)) depth = Math.max(0, depth - 1);
    if (character === ',' && depth === 0) parts.push('');
    else parts[parts.length - 1] += character;
  }
  return parts;
}

/** Gives text from a flag or an environment variable the type that it spells. `01` and `1.0` stay text. */
export function parseValue(text: string): unknown {
  if (String(Number(text)) === text && Number.isFinite(Number(text))) return Number(text);
  const json = tryJson(text);
  if (json !== undefined && typeof json !== 'number') return json;
  const items = /^\[(.*)\]$/s.exec(text)?.[1];
  return items === undefined ? text : splitAtCommas(items);
}

/** Parses `a=1,b=two` or a JSON object, as `--env` and `--config` take them. */
export function parsePairs(text: string, flag: string): Settings {
  const json = tryJson(text);
  if (isRecord(json)) return json;
  const pairs = splitAtCommas(text)
    .filter((pair) => pair.trim() !== '')
    .map((pair) => {
      const [, key, value = ''] = /^\s*([^={]+)=(.*)$/s.exec(pair) ?? [];
      if (key) return [key, parseValue(value)];
      throw new UserError(
        `Cannot read "${pair}" in ${flag}. Give key=value pairs separated by commas, or a JSON object.`,
      );
    });
  return Object.fromEntries(pairs);
}
