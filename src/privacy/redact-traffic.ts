import type { HarEntry, HarHeader, HarResponse } from '../protocol/har.ts';
import { textFromBase64 } from './base64.ts';
import type { Redactor } from './redactor.ts';
import { isTrivial } from './secret-shapes.ts';

/** Of no use to a replay, and long or telling. */
const NEEDLESS_HEADERS =
  /^(:.*|sec-.*|user-agent|accept-(encoding|language)|referer|host|connection|keep-alive|content-(length|encoding|security-policy.*)|transfer-encoding|report(-to|ing-endpoints)|nel|alt-svc)$/i;

function redactHeader({ name, value }: HarHeader, redactor: Redactor): string {
  const hideCookie = (_: string, start: string, cookie: string): string =>
    start + redactor.cookie(start, cookie);
  if (/^set-cookie$/i.test(name)) return value.replace(/^([^=;\n]*=)([^;\n]*)/gm, hideCookie);
  if (/^cookie$/i.test(name)) return value.replace(/([^=;]*=)([^;]*)/g, hideCookie);
  if (/^(x-)?(proxy-)?auth(orization)?$|session/i.test(name) && !isTrivial(value))
    return redactor.secret(value);
  return /^(content-type|access-control-.*|date|vary)$/i.test(name)
    ? value
    : redactor.value(name, value, 'data');
}

function redactHeaders(headers: HarHeader[], redactor: Redactor): HarHeader[] {
  return headers
    .filter(({ name }) => !NEEDLESS_HEADERS.test(name))
    .map((header) => ({ name: header.name, value: redactHeader(header, redactor) }));
}

/** Bytes cannot be searched by names and shapes, only for secrets that are known. */
function redactBytes(base64: string, redactor: Redactor): string {
  return btoa(
    atob(base64).replace(/[ -~]{6,}/g, (run) => (redactor.name(run) === run ? run : 'x'.repeat(run.length))),
  );
}

function redactContent({ content }: HarResponse, redactor: Redactor): HarResponse['content'] {
  const { mimeType, text = '', encoding } = content;
  const plain = encoding === 'base64' ? textFromBase64(text) : text;
  if (plain === undefined) return { mimeType, encoding, text: redactBytes(text, redactor) };
  return {
    mimeType,
    text: /^image\//.test(mimeType ?? '') ? redactor.name(plain) : redactor.body(plain, 'data'),
  };
}

/** Builds a new entry, so that no field that is not looked at comes along. */
export function redactEntry(entry: HarEntry, redactor: Redactor): HarEntry {
  const { request, response, startedDateTime, _resourceType, _webSocketMessages } = entry;
  const sent = request.postData?.text;
  return {
    startedDateTime,
    request: {
      method: request.method,
      url: redactor.url(request.url),
      headers: redactHeaders(request.headers, redactor),
      postData: sent
        ? { mimeType: request.postData?.mimeType, text: redactor.body(sent, 'sent') }
        : undefined,
    },
    response: {
      status: response.status,
      statusText: response.statusText,
      headers: redactHeaders(response.headers, redactor),
      content: redactContent(response, redactor),
      _error: response._error,
    },
    _resourceType,
    _webSocketMessages: _webSocketMessages?.map(({ type, opcode, data }) => ({
      type,
      opcode,
      data: opcode === 2 ? redactBytes(data, redactor) : redactor.body(data, 'data'),
    })),
  };
}
