import { isUtf8 } from 'node:buffer';
import { getHeader, toHeaderEntries } from '../host/network/headers.ts';
import { type Exchange, isFailure, type Layer, type Outcome } from '../host/network/layer.ts';
import { isRedirect } from '../host/replay/recorded-response.ts';
import { isApiRequest, isForeign, isPreflight } from '../host/replay/replay-layer.ts';
import type { HarEntry, HarResponse } from '../protocol/har.ts';

/** The page records event streams itself, and the others never end. */
const ENDLESS_TYPES = /^(text\/event-stream|multipart\/x-mixed-replace|audio\/|video\/)/i;
const LARGEST_IMAGE = 1_000_000;
const BEACON_ANSWER: HarResponse = { status: 204, headers: [], content: {} };

function failure(reason: string): HarResponse {
  return { status: 0, headers: [], content: {}, _error: reason };
}

async function toHarResponse(exchange: Exchange, outcome: Outcome): Promise<HarResponse | undefined> {
  if (isFailure(outcome)) return failure(outcome.error);
  const mimeType = getHeader(outcome.headers, 'content-type');
  if (ENDLESS_TYPES.test(mimeType ?? '')) return undefined;
  const body = await exchange.readBody(outcome).catch(() => undefined);
  if (!body) return failure('The page cancelled the request');
  if (exchange.request.resourceType === 'image' && body.length > LARGEST_IMAGE) return undefined;
  const content = isUtf8(body)
    ? { text: body.toString() }
    : { text: body.toString('base64'), encoding: 'base64' };
  const { status, statusText, headers } = outcome;
  return { status, statusText, headers: toHeaderEntries(headers), content: { mimeType, ...content } };
}

/** Records each API response before the page gets it, since a page often leaves at once and takes the body with it. */
export class TrafficLayer implements Layer {
  readonly filters = [{}];
  /** That of the page that is shown. */
  pageOrigin = '';
  readonly #save: (id: string, entry: HarEntry) => void;
  readonly #pending = new Set<Promise<void>>();
  #count = 0;

  constructor(save: (id: string, entry: HarEntry) => void) {
    this.#save = save;
  }

  handle(exchange: Exchange): void {
    const { request } = exchange;
    const isApi = isApiRequest(request);
    const isLink = !isApi && this.pageOrigin !== '' && isForeign('document', request, this.pageOrigin);
    if (isPreflight(request) || !(isApi || isLink || isForeign('image', request, this.pageOrigin))) return;
    const { method, url, body, resourceType, startedAt = Date.now() } = request;
    const id = `request ${++this.#count}`;
    const postData = body?.length
      ? { mimeType: request.headers['content-type'], text: sentText(body) }
      : undefined;
    const sent = { method, url, headers: toHeaderEntries(request.headers), postData };
    const startedDateTime = new Date(startedAt).toISOString();
    const save = (response: HarResponse): void =>
      this.#save(id, { startedDateTime, request: sent, response, _resourceType: resourceType });
    // Nobody reads a beacon's answer, and its page has often gone by then.
    if (resourceType === 'ping') return save(BEACON_ANSWER);

    const recorded = new Promise<void>((resolve) =>
      exchange.onOutcome(async (outcome) => {
        // Documents are live at replay, so only a link that the back end sent on is kept.
        const isKept = !isLink || (!isFailure(outcome) && isRedirect(outcome));
        const response = isKept && (await toHarResponse(exchange, outcome));
        if (response) save(response);
        this.#pending.delete(recorded);
        resolve();
      }),
    );
    this.#pending.add(recorded);
  }

  async untilAnswered(): Promise<void> {
    await Promise.all(this.#pending);
  }
}

/** Bytes are left out, and then match any body. A form's files are dropped later, with its secrets. */
function sentText(body: Buffer): string | undefined {
  return isUtf8(body) || body.subarray(0, 2).toString() === '--' ? body.toString() : undefined;
}
