import type { Network } from 'webdriver-bidi-protocol';
import type { HeaderMap } from '../../../protocol/network.ts';
import { toHeaderEntries, toHeaderMap } from '../headers.ts';

export function fromBytesValue({ type, value }: Network.BytesValue): Buffer {
  return Buffer.from(value, type === 'base64' ? 'base64' : 'utf8');
}

export function toBytesValue(bytes: Buffer): Network.BytesValue {
  return { type: 'base64', value: bytes.toString('base64') };
}

export function fromBidiHeaders(headers: Network.Header[]): HeaderMap {
  return toHeaderMap(headers.map(({ name, value }) => ({ name, value: fromBytesValue(value).toString() })));
}

export function toBidiHeaders(headers: HeaderMap): Network.Header[] {
  return toHeaderEntries(headers).map(({ name, value }) => ({ name, value: { type: 'string', value } }));
}
