import { type Har, type HarEntry, headerOf } from '../../protocol/har.ts';
import type { RecordedSocket } from '../../protocol/replay.ts';
import type { OutgoingRequest } from '../network/layer.ts';
import { type Provenance, traceValues } from './provenance.ts';
import { lacksBody } from './recorded-response.ts';
import { type Fields, fieldsOf, sentText } from './request-fields.ts';
import { isSameField, isSameSegment, isVolatileField } from './volatile-parts.ts';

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

function countDifferences({ segments, fields }: Shape, actual: Shape): number {
  const paths = [...new Set([...fields.keys(), ...actual.fields.keys()])];
  return (
    segments.filter((segment, index) => segment !== actual.segments[index]).length +
    paths.filter((path) => fields.get(path) !== actual.fields.get(path)).length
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
  readonly #isLeylands: boolean;

  constructor(har: Har) {
    const all = inOrderOfStart(har.log.entries);
    const isSocket = ({ request, response }: HarEntry): boolean =>
      /^ws/.test(request.url) || response.status === 101;
    const entries = all.filter((entry) => /^http/.test(entry.request.url) && !isSocket(entry));
    const provenanceAt = traceValues(entries);

    this.pageOrigin = pageOriginOf(har);
    this.#isLeylands = har.log._leyland !== undefined;
    this.sockets = all
      .filter(isSocket)
      .map((entry) => ({ url: entry.request.url, messages: entry._webSocketMessages ?? [] }));
    this.#candidates = entries.map((entry, index) => ({
      ...shapeOf(entry.request.url, sentText(entry.request) ?? ''),
      entry,
      isUsed: false,
      provenance: provenanceAt(index),
    }));
    const isData = ({ entry }: Candidate): boolean => /json/.test(entry.response.content.mimeType ?? '');
    this.apiOrigins = new Set(this.#candidates.filter(isData).map(({ url }) => url.origin));
  }

  /**
   * The redirect with which the back end answered a link, such as one that signs out. In another tool's HAR, such
   * a document cannot be told from one of the front end.
   */
  takeDetour(request: OutgoingRequest, liveOrigin: string): HarEntry | undefined {
    if (!this.#isLeylands) return undefined;
    return this.take(request, liveOrigin, ({ _resourceType }) => _resourceType === 'document');
  }

  /**
   * The next recorded answer to this request; the last one again when all are used.
   * @param liveOrigin That of the page now, which stands for the recorded page's.
   */
  take(
    request: OutgoingRequest,
    liveOrigin: string,
    allows = (_entry: HarEntry) => true,
  ): HarEntry | undefined {
    const actual = shapeOf(request.url, request.body?.toString() ?? '');
    const { origin } = actual.url;
    const wanted = origin === liveOrigin ? (this.pageOrigin ?? origin) : origin;
    // An API may have moved to an origin that the HAR does not know, but one that it knows is not another.
    const isKnownApi = origin !== liveOrigin && this.apiOrigins.has(origin);
    let matches = this.#candidates.filter(
      (each) =>
        each.entry.request.method === request.method &&
        (!isKnownApi || each.url.origin === origin) &&
        allows(each.entry) &&
        isLike(each, actual),
    );
    matches = prefer(matches, ({ url }) => url.origin === wanted);
    matches = prefer(matches, ({ entry }) => !wasCancelled(entry));
    const fewest = Math.min(...matches.map((each) => countDifferences(each, actual)));
    matches = matches.filter((each) => countDifferences(each, actual) === fewest);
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
