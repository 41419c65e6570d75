import { type HarRequest, type HarResponse, isFrontEndFile, isReloadChannel } from '../../../protocol/har.ts';
import { observeCalls } from '../../frames/observe-calls.ts';
import { readCookies } from '../record-page.ts';
import type { Send } from '../timeline.ts';
import { toFailure, toHarRequest, toHarResponse } from './har-parts.ts';

type Finish = (response: HarResponse) => Promise<void>;
type Begin = (method: string, url: string, headers: Headers, body: unknown) => Finish | undefined;

/** A page often leaves as soon as it has an answer, so it gets it only once it is recorded, unless it is a stream. */
const LONGEST_HOLD = 1000;

function watchFetch(begin: Begin): void {
  const native = window.fetch;
  window.fetch = async (input, init) => {
    const given = input instanceof Request ? input : undefined;
    const url = given?.url ?? new URL(String(input), document.baseURI).href;
    const body = init?.body ?? (given?.body && !given.bodyUsed ? given.clone() : undefined);
    const finish = begin(
      init?.method ?? given?.method ?? 'GET',
      url,
      new Headers(init?.headers ?? given?.headers),
      body,
    );
    if (!finish) return native(input, init);
    const response = await native(input, init).catch((error: unknown) => {
      void finish(toFailure(error));
      throw error;
    });
    const { status, statusText, headers } = response;
    const recorded = response
      .clone()
      .arrayBuffer()
      .then((bytes) => toHarResponse(status || 200, statusText, headers, bytes), toFailure)
      .then(finish);
    await Promise.race([recorded, new Promise((resolve) => setTimeout(resolve, LONGEST_HOLD))]);
    return response;
  };
}

async function responseOf(xhr: XMLHttpRequest): Promise<HarResponse> {
  const lines = xhr.getAllResponseHeaders().split('\r\n').filter(Boolean);
  const headers = new Headers(lines.map((line) => line.split(/: (.*)/, 2) as [string, string]));
  let body: unknown = xhr.response;
  if (body instanceof Blob) body = await body.arrayBuffer();
  else if (body instanceof Document) body = new XMLSerializer().serializeToString(body);
  else if (xhr.responseType === 'json') body = JSON.stringify(body);
  return toHarResponse(xhr.status, xhr.statusText, headers, body as string | ArrayBuffer);
}

function watchXhr(begin: Begin): void {
  const opened = new WeakMap<object, { method: string; url: string; headers: Headers }>();
  const { prototype } = XMLHttpRequest;
  observeCalls(prototype, 'open', ([method, url], _result, xhr) => {
    opened.set(xhr as object, {
      method: String(method),
      url: new URL(String(url), document.baseURI).href,
      headers: new Headers(),
    });
  });
  observeCalls(prototype, 'setRequestHeader', ([name, value], _result, xhr) => {
    opened.get(xhr as object)?.headers.append(String(name), String(value));
  });
  observeCalls(prototype, 'send', ([body], _result, self) => {
    const xhr = self as XMLHttpRequest;
    const request = opened.get(xhr);
    const finish = request && begin(request.method, request.url, request.headers, body);
    if (!finish) return;
    const end = async (): Promise<void> => finish(xhr.status ? await responseOf(xhr) : toFailure(undefined));
    // A synchronous request has ended already.
    if (xhr.readyState === xhr.DONE) return void end();
    xhr.addEventListener('abort', () => void finish(toFailure({ name: 'AbortError' })), { once: true });
    for (const type of ['load', 'error', 'timeout'])
      xhr.addEventListener(type, () => void end(), { once: true });
  });
}

/** Records the page's API requests from inside it, where no browser protocol is at hand. */
export function watchRequests(send: Send, isRecorded: (url: string) => boolean): void {
  let count = 0;
  const begin: Begin = (method, url, headers, body) => {
    const address = new URL(url);
    const isFile = /^get$/i.test(method) && isFrontEndFile(address);
    if (!url.startsWith('http') || isFile || isReloadChannel(address) || !isRecorded(url)) return undefined;
    const [id, startedDateTime, cookies] = [`request ${++count}`, new Date().toISOString(), readCookies()];
    const request: Promise<HarRequest> = toHarRequest(method, url, headers, body);
    let isFinished = false;
    return async (response) => {
      if (isFinished) return;
      isFinished = true;
      // Scripts are not shown this header, only what it did.
      for (const [name, value] of Object.entries(readCookies())) {
        if (cookies[name] !== value)
          response.headers.push({ name: 'set-cookie', value: `${name}=${value}; Path=/` });
      }
      send({ type: 'entry', id, entry: { startedDateTime, request: await request, response } });
    };
  };
  watchFetch(begin);
  watchXhr(begin);
  observeCalls(navigator, 'sendBeacon', ([url, body]) => {
    const finish = begin('POST', new URL(String(url), document.baseURI).href, new Headers(), body);
    void finish?.(toHarResponse(204, '', new Headers(), ''));
  });
}
