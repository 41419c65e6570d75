import { type Har, type HarEntry, type HarRequest, headerOf } from '../../protocol/har.ts';
import type { RecordedSocket } from '../../protocol/replay.ts';
import type { OutgoingRequest } from '../network/layer.ts';
import { bodyOf, lacksBody } from './recorded-response.ts';
import { type Fields, fieldsOf } from './request-fields.ts';
import { isSameField, isSameSegment, isVolatileField, type Provenance } from './volatile-parts.ts';

interface Shape {
  url: URL;
  segments: string[];
  fields: Fields;
}

interface Candidate extends Shape {
  entry: HarEntry;
  provenance: Provenance;
  isUsed: boolean;
}

function shapeOf(href: string, body: string): Shape {
  const url = new URL(href);
  return { url, segments: url.pathname.split('/'), fields: fieldsOf(url, body) };
}

/** Undefined if the HAR does not say what was sent. */
function sentText({ postData }: HarRequest): string | undefined {
  if (postData?.text) return postData.text;
  const pairs = postData?.params?.map(({ name, value = '' }): [string, string] => [name, value]);
  return pairs?.length ? new URLSearchParams(pairs).toString() : undefined;
}

function isLike(recorded: Candidate, actual: Shape): boolean {
  const { provenance, segments, fields } = recorded;
  if (segments.length !== actual.segments.length) return false;
  if (!segments.every((segment, index) => isSameSegment(segment, actual.segments[index]!, provenance)))
    return false;
  const knowsBody = sentText(recorded.entry.request) !== undefined;
  return [...new Set([...fields.keys(), ...actual.fields.keys()])].every((path) => {
    const [before, now] = [fields.get(path), actual.fields.get(path)];
    if (before !== undefined && now !== undefined) return isSameField(path, before, now, provenance);
    return (
      (!knowsBody && path.startsWith('body')) ||
      (path !== 'body' && isVolatileField(path, before ?? now ?? ''))
    );
  });
}

function isIdentical({ url, fields }: Shape, actual: Shape): boolean {
  return (
    url.pathname === actual.url.pathname &&
    fields.size === actual.fields.size &&
    [...fields].every(([path, value]) => actual.fields.get(path) === value)
  );
}

/** Those that pass the test, or all if none does. */
function prefer(candidates: Candidate[], test: (candidate: Candidate) => boolean): Candidate[] {
  const preferred = candidates.filter(test);
  return preferred.length > 0 ? preferred : candidates;
}

export function wasCancelled({ response }: HarEntry): boolean {
  return response.status <= 0 && /abort|cancel/i.test(response._error ?? '');
}

function inOrderOfStart(entries: HarEntry[]): HarEntry[] {
  return entries.toSorted(
    (a, b) => Date.parse(a.startedDateTime ?? '') - Date.parse(b.startedDateTime ?? '') || 0,
  );
}

function pageOriginOf({ log }: Har): string | undefined {
  const isPage = ({ _resourceType, response }: HarEntry): boolean =>
    (_resourceType ?? 'document') === 'document' && /^text\/html/.test(response.content.mimeType ?? '');
  const referrers = log.entries.map(({ request }) => headerOf(request, 'referer'));
  const url =
    log._leyland?.conditions.url ?? log.entries.find(isPage)?.request.url ?? referrers.find(Boolean);
  return URL.parse(url ?? '')?.origin;
}

/** The exchanges of one HAR, and which of them a test has used. */
export class RecordedTraffic {
  /** That of the recorded page, if the HAR shows it. */
  readonly pageOrigin: string | undefined;
  readonly sockets: RecordedSocket[];
  /** The origins that the recorded page asked for data. */
  readonly apiOrigins: Set<string>;
  readonly #candidates: Candidate[];

  constructor(har: Har) {
    const all = inOrderOfStart(har.log.entries);
    const isSocket = ({ request, response }: HarEntry): boolean =>
      /^ws/.test(request.url) || response.status === 101;
    const entries = all.filter((entry) => /^http/.test(entry.request.url) && !isSocket(entry));
    const texts: string[] = [];
    const responseText = (index: number): string =>
      (texts[index] ??= bodyOf(entries[index]!.response).toString());
    const writes = entries.map(({ request }) =>
      request.method === 'GET' ? '' : request.url + sentText(request),
    );

    this.pageOrigin = pageOriginOf(har);
    this.sockets = all
      .filter(isSocket)
      .map((entry) => ({ url: entry.request.url, messages: entry._webSocketMessages ?? [] }));
    this.#candidates = entries.map((entry, index) => ({
      ...shapeOf(entry.request.url, sentText(entry.request) ?? ''),
      entry,
      isUsed: false,
      provenance: {
        cameFromServer: (value) => {
          const first = entries.findIndex((_, each) => each < index && responseText(each).includes(value));
          return first !== -1 && !writes.slice(0, first + 1).some((write) => write.includes(value));
        },
        wasSentAsNew: (value) => writes.some((write) => write.includes(value)),
      },
    }));
    const isData = ({ entry }: Candidate): boolean => /json/.test(entry.response.content.mimeType ?? '');
    this.apiOrigins = new Set(this.#candidates.filter(isData).map(({ url }) => url.origin));
  }

  /**
   * The next recorded answer to this request; the last one again when all are used.
   * @param liveOrigin That of the page now, which stands for the recorded page's.
   */
  take(request: OutgoingRequest, liveOrigin: string): HarEntry | undefined {
    const actual = shapeOf(request.url, request.body?.toString() ?? '');
    const { origin } = actual.url;
    const wanted = origin === liveOrigin ? (this.pageOrigin ?? origin) : origin;
    // An API may have moved to an origin that the HAR does not know, but one that it knows is not another.
    const isKnownApi = origin !== liveOrigin && this.apiOrigins.has(origin);
    let matches = this.#candidates.filter(
      (each) =>
        each.entry.request.method === request.method &&
        (!isKnownApi || each.url.origin === origin) &&
        isLike(each, actual),
    );
    matches = prefer(matches, ({ url }) => url.origin === wanted);
    matches = prefer(matches, ({ entry }) => !wasCancelled(entry));
    matches = prefer(matches, (each) => isIdentical(each, actual));
    const next = matches.find(({ isUsed }) => !isUsed) ?? matches.at(-1);
    if (!next) return undefined;
    next.isUsed = true;
    if (!lacksBody(next.entry)) return next.entry;
    // What came from the cache is what the server had sent before.
    const whole = matches.filter(({ entry }) => entry.response.content.text && entry.response.status < 300);
    const before = whole.findLast((each) => matches.indexOf(each) < matches.indexOf(next));
    return next.entry.response.status < 400 ? (before ?? whole[0] ?? next).entry : next.entry;
  }
}
