const ERROR_TAG = '__leylandError';

/** JSON, except that a rejected call keeps its error's name, message, stack and plain fields. */
export function encodeMessage(message: { e?: unknown }): string {
  const error = message.e;
  if (typeof error !== 'object' || error === null || !('message' in error)) return JSON.stringify(message);
  const { name, stack } = error as Error;
  return JSON.stringify({
    ...message,
    e: { ...error, name, message: error.message, stack, [ERROR_TAG]: true },
  });
}

export function decodeMessage(text: string): unknown {
  const message = JSON.parse(text) as { e?: Record<string, unknown> };
  if (!message.e?.[ERROR_TAG]) return message;
  const { [ERROR_TAG]: _tag, ...fields } = message.e;
  return { ...message, e: Object.assign(new Error(), fields) };
}
