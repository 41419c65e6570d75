import { AnyMap, originalPositionFor, type TraceMap } from '@jridgewell/trace-mapping';

const FETCH_TIMEOUT = 10_000;

export interface ScriptSources {
  all: string[];
  at(offset: number): string | undefined;
}

async function fetchText(url: URL | string): Promise<string> {
  const response = await fetch(url, { signal: AbortSignal.timeout(FETCH_TIMEOUT), redirect: 'error' });
  if (!response.ok) throw new Error(`${response.status} ${String(url)}`);
  return response.text();
}

/** `webpack://app/./src/cart.ts?abc` and `http://localhost/src/cart.ts` both give `src/cart.ts`. */
export function sourcePath(name: string): string {
  const path = name.replace(/^[\w-]+:\/\/[^/]*/, '').replace(/[?#].*/, '');
  const decoded = path.replace(/(%[\da-f]{2})+/gi, (bytes) =>
    Buffer.from(bytes.replaceAll('%', ''), 'hex').toString(),
  );
  return decoded.replaceAll('\\', '/').replace(/^(\.{0,2}\/|@fs\/|\([\w-]+\)\/)+/, '');
}

function locator(code: string, map: TraceMap): ScriptSources['at'] {
  const lineStarts = [0, ...[...code.matchAll(/\n/g)].map(({ index }) => index + 1)];
  return (offset) => {
    let [low, high] = [0, lineStarts.length - 1];
    while (low < high) {
      const middle = Math.ceil((low + high) / 2);
      if (lineStarts[middle]! <= offset) low = middle;
      else high = middle - 1;
    }
    const { source } = originalPositionFor(map, { line: low + 1, column: offset - lineStarts[low]! });
    return source === null ? undefined : sourcePath(source);
  };
}

/** The files that a script was made of: those of its source map, or else the script itself. */
export async function sourcesOf(url: string): Promise<ScriptSources> {
  try {
    const code = await fetchText(url);
    const reference = [...code.matchAll(/^\/\/# sourceMappingURL=(\S+)/gm)].at(-1)?.[1];
    const mapUrl = new URL(reference ?? 'about:blank', url);
    const isInline = mapUrl.protocol === 'data:';
    if (isInline || mapUrl.origin === new URL(url).origin) {
      const map = new AnyMap(await fetchText(mapUrl), isInline ? url : mapUrl.href);
      return { all: map.resolvedSources.map(sourcePath), at: locator(code, map) };
    }
  } catch {
    // A script with a broken map is a script with none.
  }
  return { all: [sourcePath(url)], at: () => sourcePath(url) };
}
