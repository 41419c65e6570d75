import type { WireBody } from '../../protocol/network.ts';
import { kindOf } from '../dom/types.ts';
import { loadBuffer } from '../libraries.ts';

export function isBytes(value: unknown): value is ArrayBuffer | ArrayBufferView {
  return kindOf(value) === 'ArrayBuffer' || ArrayBuffer.isView(value);
}

/** Text and bytes go as they are, anything else as JSON. */
export function encodeBody(body: unknown): WireBody {
  if (typeof body === 'string') return body;
  if (!isBytes(body)) return JSON.stringify(body) ?? '';
  const bytes = ArrayBuffer.isView(body)
    ? new Uint8Array(body.buffer, body.byteOffset, body.byteLength)
    : new Uint8Array(body);
  return { base64: loadBuffer().from(bytes).toString('base64') };
}

export function decodeBody(body: WireBody): string | ArrayBuffer {
  return typeof body === 'string' ? body : Uint8Array.from(loadBuffer().from(body.base64, 'base64')).buffer;
}

export function parseJsonOrKeep(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return text;
  }
}
