import type { AttemptResult, TestError } from '../../protocol/results.ts';
import type { SpecEvent } from '../../protocol/spec.ts';
import type { Bundler } from '../bundlers/bundler.ts';

export function unpackError(error: TestError, { unpackStack }: Bundler): TestError {
  if (!unpackStack) return error;
  return {
    ...error,
    stack: unpackStack(error.stack),
    callSite: error.callSite && unpackStack(error.callSite),
  };
}

export function unpackEvent(event: SpecEvent, bundler: Bundler): SpecEvent {
  const unpack = (attempt: AttemptResult): AttemptResult =>
    attempt.error ? { ...attempt, error: unpackError(attempt.error, bundler) } : attempt;
  if (event.type === 'attempt:retry') return { ...event, result: unpack(event.result) };
  if (event.type !== 'test:end') return event;
  return { ...event, result: { ...event.result, attempts: event.result.attempts.map(unpack) } };
}
