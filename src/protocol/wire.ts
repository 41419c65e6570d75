import { MAX_DATA_DEPTH } from './limits.ts';

const ERROR_TAG = '__leylandError';

/** A call, or with `t: 's'` the answer to call `i`. */
interface Message {
  t?: string;
  i?: string;
  e?: unknown;
}

function encode(message: Message): string {
  const error = message.e;
  if (typeof error !== 'object' || error === null || !('message' in error)) return JSON.stringify(message);
  const { name, stack } = error as Error;
  return JSON.stringify({
    ...message,
    e: { ...error, name, message: error.message, stack, [ERROR_TAG]: true },
  });
}

function encodingError(cause: unknown): Error {
  const { message } = cause as Error;
  let reason = message;
  if (/call stack|recursion/i.test(message)) reason = `it is nested over ${MAX_DATA_DEPTH} levels deep.`;
  if (/string length|allocation size/i.test(message)) reason = 'it is too large for one string.';
  return new Error(`A value cannot pass between the spec and Node as JSON: ${reason}`);
}

/**
 * JSON, except that a rejected call keeps its error's name, message, stack and plain fields.
 * An answer that is not JSON becomes a rejection, so that its caller is not left waiting.
 */
export function encodeMessage(message: Message): string {
  try {
    return encode(message);
  } catch (cause) {
    if (message.t !== 's') throw encodingError(cause);
    const { name, message: text, stack = '' } = (message.e ?? encodingError(cause)) as Error;
    return encode({ t: 's', i: message.i, e: { name, message: text, stack: message.e ? stack : '' } });
  }
}

export function decodeMessage(text: string): unknown {
  const message = JSON.parse(text) as { e?: Record<string, unknown> };
  if (!message.e?.[ERROR_TAG]) return message;
  const { [ERROR_TAG]: _tag, ...fields } = message.e;
  return { ...message, e: Object.assign(new Error(), fields) };
}
