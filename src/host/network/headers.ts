import type { HeaderMap } from '../../protocol/network.ts';

export interface HeaderEntry {
  name: string;
  value: string;
}

/** As Node gives them: names in lower case, repeats joined, and `set-cookie` always a list. */
export function toHeaderMap(entries: HeaderEntry[]): HeaderMap {
  const grouped = new Map<string, string[]>();
  for (const { name, value } of entries) {
    const key = name.toLowerCase();
    grouped.set(key, [...(grouped.get(key) ?? []), value]);
  }
  return Object.fromEntries(
    [...grouped].map(([name, values]) => [name, name === 'set-cookie' ? values : values.join(', ')]),
  );
}

export function toHeaderEntries(headers: HeaderMap): HeaderEntry[] {
  return Object.entries(headers).flatMap(([name, values]) =>
    [values].flat().map((value) => ({ name, value: String(value) })),
  );
}

export function lowerCaseNames<Value>(headers: Record<string, Value>): Record<string, Value> {
  return Object.fromEntries(Object.entries(headers).map(([name, value]) => [name.toLowerCase(), value]));
}

export function getHeader(headers: HeaderMap, lowerCaseName: string): string | undefined {
  return lowerCaseNames(headers)[lowerCaseName]?.toString();
}

export function withoutHeaders<Value>(
  headers: Record<string, Value>,
  unwanted: RegExp,
): Record<string, Value> {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !unwanted.test(name)));
}
