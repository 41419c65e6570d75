import type { TestError } from '../../protocol/results.ts';

/** The error as a V8 stack trace: its name and message, then its frames. */
export function errorText({ name, message, stack }: TestError): string {
  return `${name}: ${message}${stack ? `\n${stack}` : ''}`;
}
