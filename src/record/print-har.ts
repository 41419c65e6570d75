import { version } from '../../package.json';
import { HAR_EXTENSION_VERSION, type HarEntry, headerOf } from '../protocol/har.ts';
import type { Recording } from '../protocol/recording.ts';

const UNKNOWN = { httpVersion: '', cookies: [], headersSize: -1, bodySize: -1 };

/** With the fields that other tools require of a HAR. */
function complete({ request, response, ...entry }: HarEntry): object {
  const { mimeType = '', text = '', encoding } = response.content;
  const size = Buffer.byteLength(text, encoding === 'base64' ? 'base64' : 'utf8');
  const queryString = [...new URL(request.url).searchParams].map(([name, value]) => ({ name, value }));
  return {
    ...entry,
    time: 0,
    request: { ...request, queryString, ...UNKNOWN },
    response: {
      ...response,
      statusText: response.statusText ?? '',
      content: { size, mimeType, text, encoding },
      redirectURL: headerOf(response, 'location') ?? '',
      ...UNKNOWN,
    },
    cache: {},
    timings: { send: 0, wait: 0, receive: 0 },
  };
}

export function printHar({ conditions, entries }: Recording): string {
  const log = {
    version: '1.2',
    creator: { name: 'Leyland', version },
    _leyland: { version: HAR_EXTENSION_VERSION, conditions },
    entries: entries
      .toSorted((a, b) => (a.startedDateTime ?? '').localeCompare(b.startedDateTime ?? ''))
      .map(complete),
  };
  return `${JSON.stringify({ log }, null, 2)}\n`;
}
