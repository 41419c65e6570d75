import type { WireBody } from '../../protocol/network.ts';

const SAMPLE_LENGTH = 24;

/** A UTF-8 continuation byte, where no character starts. */
const isInsideCharacter = (byte: number | undefined): boolean => byte !== undefined && byte >> 6 === 0b10;

function isBinaryAt(bytes: Buffer, offset: number): boolean {
  let start = Math.max(0, offset);
  let end = start + SAMPLE_LENGTH;
  for (let step = 0; step < 3 && start > 0 && isInsideCharacter(bytes[start]); step++) start--;
  for (let step = 0; step < 3 && isInsideCharacter(bytes[end]); step++) end++;
  return [...bytes.toString('utf8', start, end)].some(
    (character) => character <= '\b' || character === '\uFFFD',
  );
}

/** Judged by its start, middle and end, as in Cypress: specs read an upload with a small binary part as text. */
function isBinary(bytes: Buffer): boolean {
  const offsets = [0, Math.floor(bytes.length / 2) - SAMPLE_LENGTH, bytes.length - SAMPLE_LENGTH];
  return offsets.some((offset) => isBinaryAt(bytes, offset));
}

export function toWireBody(bytes: Buffer | undefined): WireBody {
  if (!bytes) return '';
  return isBinary(bytes) ? { base64: bytes.toString('base64') } : bytes.toString();
}

export function fromWireBody(body: WireBody): Buffer {
  return typeof body === 'string' ? Buffer.from(body) : Buffer.from(body.base64, 'base64');
}
