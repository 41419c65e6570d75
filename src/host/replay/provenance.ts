import type { HarEntry } from '../../protocol/har.ts';
import { bodyOf } from './recorded-response.ts';
import { sentText } from './request-fields.ts';

/** What a HAR shows about who made up a value of one of its requests. */
export interface Provenance {
  /** The server had said it before the page did, so a replay knows it too. */
  cameFromServer(value: string): boolean;
  /** The page sent it in a request that changes something. */
  wasSentAsNew(value: string): boolean;
}

/** Finds the first of the texts that holds a value; Infinity if none does. */
function createSearch(readTexts: () => string[]): (value: string) => number {
  let texts: string[] | undefined;
  const places = new Map<string, number>();
  return (value) => {
    const place = places.get(value) ?? (texts ??= readTexts()).findIndex((text) => text.includes(value));
    places.set(value, place);
    return place === -1 ? Infinity : place;
  };
}

/** Gives the provenance for the entry at each index. */
export function traceValues(entries: HarEntry[]): (index: number) => Provenance {
  const firstResponse = createSearch(() => entries.map(({ response }) => bodyOf(response).toString()));
  const firstWrite = createSearch(() =>
    entries.map(({ request }) =>
      request.method === 'GET' ? '' : `${request.url} ${sentText(request) ?? ''}`,
    ),
  );
  return (index) => ({
    cameFromServer: (value) => firstResponse(value) < Math.min(index, firstWrite(value)),
    wasSentAsNew: (value) => firstWrite(value) !== Infinity,
  });
}
