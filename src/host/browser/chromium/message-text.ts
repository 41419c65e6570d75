import { MAX_BODY_SIZE } from '../../../protocol/limits.ts';

/** The field that stands in a paused request for a body over the limit. */
export const BODY_TOO_LARGE = 'isPostDataTooLarge';

const LARGE_MESSAGE = 2 ** 20;

/** Quotes inside a JSON string are escaped, so no body can hold such a mark. */
function replaceBetween(message: Buffer, startMark: string, endMark: string, text: string): Buffer {
  const start = message.indexOf(startMark);
  const end = start === -1 ? -1 : message.indexOf(endMark, start);
  return end === -1
    ? message
    : Buffer.concat([message.subarray(0, start), Buffer.from(text), message.subarray(end)]);
}

/**
 * A paused request brings its body twice: as text, at up to six characters a byte, and in base64. To fit in a
 * string, a large one loses the text, and one over the limit loses both.
 * @param limit In bytes of the body.
 */
export function messageText(message: Buffer, limit: number = MAX_BODY_SIZE): string {
  const isLargePause =
    message.length > LARGE_MESSAGE && message.subarray(0, 64).includes('"Fetch.requestPaused"');
  if (!isLargePause) return message.toString();
  const once = replaceBetween(message, '"postData":"', '"hasPostData":', '');
  if (once.length <= (limit * 4) / 3 + LARGE_MESSAGE) return once.toString();
  return replaceBetween(
    once,
    '"postDataEntries":[',
    '"initialPriority":',
    `"${BODY_TOO_LARGE}":true,`,
  ).toString();
}
