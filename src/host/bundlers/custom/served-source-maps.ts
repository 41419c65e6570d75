import { join } from 'node:path';
import type { ScriptSource } from '../../errors/source-map-lookup.ts';
import { TOKEN_HEADER } from '../../server/token.ts';

/** Bundlers name sources `webpack://app/./src/a.js`, with the project root as their base. */
const BUNDLER_PREFIX = /^(?:webpack|rspack):\/\/[^/]*\//;

/** Reads the map that a script of the dev server names, whether inline or in a file beside it. */
export async function servedSourceOf(
  url: URL,
  projectRoot: string,
  token: string,
): Promise<ScriptSource | undefined> {
  const asHost = { headers: { [TOKEN_HEADER]: token } };
  try {
    const script = await (await fetch(url, asHost)).text();
    const reference = [...script.matchAll(/^\/\/# sourceMappingURL=(\S+)/gm)].at(-1)?.[1];
    if (!reference) return undefined;
    const mapUrl = new URL(reference, url);
    if (mapUrl.protocol !== 'data:' && mapUrl.origin !== url.origin) return undefined;
    const map = (await (await fetch(mapUrl, asHost)).json()) as { sources: string[] };
    const sources = map.sources.map((source) => source.replace(BUNDLER_PREFIX, ''));
    return { file: join(projectRoot, 'bundle.js'), map: JSON.stringify({ ...map, sources }) };
  } catch {
    // The error being explained matters more than its position.
    return undefined;
  }
}
