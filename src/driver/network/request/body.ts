import type { HttpRequest } from '../../../protocol/network.ts';
import { kindOf } from '../../dom/types.ts';
import { usageError } from '../../errors/command-error.ts';
import { isObject } from '../../values.ts';
import { findHeader, toTextHeaders } from '../headers.ts';
import { encodeBody, isBytes } from '../wire-body.ts';
import type { RequestOptions } from './options.ts';

const FORM_TYPE = 'application/x-www-form-urlencoded';

export interface Payload extends Pick<HttpRequest, 'headers' | 'body' | 'form'> {
  /** How the response is read. As in Cypress, it follows what was sent. */
  expects: 'json' | 'bytes' | 'text';
}

function toJson(body: unknown): string | undefined {
  try {
    return JSON.stringify(body);
  } catch (error) {
    throw usageError(
      'The `body` parameter supplied to `cy.request()` contained a circular reference or another value ' +
        `that JSON cannot hold: ${(error as Error).message}`,
    );
  }
}

/** Chooses how to send `body`, and adds the content type for it. */
export async function encodePayload({ body, form, json, headers: given }: RequestOptions): Promise<Payload> {
  const headers = toTextHeaders(given);
  const givenType = findHeader(headers, 'content-type');
  const typed = (type: string) => (givenType === undefined ? { ...headers, 'content-type': type } : headers);

  if (kindOf(body) === 'FormData') {
    const encoded = new Response(body as FormData);
    // Only this type names the right boundary.
    const others = Object.entries(headers).filter(([name]) => name.toLowerCase() !== 'content-type');
    return {
      headers: { ...Object.fromEntries(others), 'content-type': encoded.headers.get('content-type')! },
      body: encodeBody(await encoded.arrayBuffer()),
      expects: 'bytes',
    };
  }
  if (['Blob', 'File'].includes(kindOf(body))) {
    return { headers, body: encodeBody(await (body as Blob).arrayBuffer()), expects: 'bytes' };
  }
  if (isBytes(body)) return { headers, body: encodeBody(body), expects: 'text' };

  if (form || (json !== true && isObject(body) && givenType === FORM_TYPE)) {
    const fields = isObject(body)
      ? { form: JSON.parse(toJson(body)!) as unknown }
      : { body: String(body ?? '') };
    return { headers: typed(FORM_TYPE), ...fields, expects: 'text' };
  }
  if (body == null) return { headers, expects: json || body === null ? 'json' : 'text' };
  if (typeof body === 'string' && !json) return { headers, body, expects: 'text' };
  return { headers: typed('application/json'), body: toJson(body), expects: 'json' };
}
