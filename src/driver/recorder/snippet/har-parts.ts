import { toBase64 } from '../../../privacy/base64.ts';
import type { HarHeader, HarRequest, HarResponse } from '../../../protocol/har.ts';

function toHarHeaders(headers: Headers): HarHeader[] {
  return [...headers].map(([name, value]) => ({ name, value }));
}

/** A file stands for itself by a fixed word, as it does when requests are matched. */
export function formText(form: FormData): string {
  const pairs = [...form].map(([name, value]) => [name, typeof value === 'string' ? value : '(file)']);
  return new URLSearchParams(pairs).toString();
}

/** Bytes are left out, and then match any body. */
async function textOf(body: unknown): Promise<string | undefined> {
  if (body instanceof FormData) return formText(body);
  if (typeof body === 'string' || body instanceof URLSearchParams) return String(body);
  if (body instanceof Request) {
    return /multipart/.test(body.headers.get('content-type') ?? '')
      ? formText(await body.formData())
      : body.text();
  }
  return body instanceof Blob && /json|text/.test(body.type) ? body.text() : undefined;
}

export async function toHarRequest(
  method: string,
  url: string,
  headers: Headers,
  body: unknown,
): Promise<HarRequest> {
  const text = await textOf(body).catch(() => undefined);
  const postData = text ? { mimeType: headers.get('content-type') ?? 'text/plain', text } : undefined;
  return {
    method: method.toUpperCase(),
    url: url.replace(/#.*/, ''),
    headers: toHarHeaders(headers),
    postData,
  };
}

/** Redaction turns text back into text. */
export function toHarResponse(
  status: number,
  statusText: string,
  headers: Headers,
  body: string | ArrayBuffer,
): HarResponse {
  const mimeType = headers.get('content-type') ?? undefined;
  const content =
    typeof body === 'string' ? { text: body } : { text: toBase64(new Uint8Array(body)), encoding: 'base64' };
  return { status, statusText, headers: toHarHeaders(headers), content: { mimeType, ...content } };
}

export function toFailure(error: unknown): HarResponse {
  const wasAborted = (error as Error | undefined)?.name === 'AbortError';
  return { status: 0, headers: [], content: {}, _error: wasAborted ? 'net::ERR_ABORTED' : 'net::ERR_FAILED' };
}
