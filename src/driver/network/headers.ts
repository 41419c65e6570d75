export function findHeader(headers: object | undefined, lowerCaseName: string): string | undefined {
  const entry = Object.entries(headers ?? {}).find(([name]) => name.toLowerCase() === lowerCaseName);
  return entry && String(entry[1]);
}

/** Without the headers whose value is missing, and with every other value as text. */
export function toTextHeaders(headers: object | undefined): Record<string, string> {
  const entries = Object.entries(headers ?? {}).filter(([, value]) => value != null);
  return Object.fromEntries(entries.map(([name, value]) => [name, [value].flat().join(', ')]));
}
