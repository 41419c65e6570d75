import * as v from 'valibot';
import { TRACE_VERSION } from '../../protocol/trace.ts';
import type { Trace } from '../../protocol/trace.ts';
import { traceSchema } from './trace-schema.ts';

export function damagedTrace(reason: string): Error {
  return new Error(`This trace is damaged: ${reason}. Run the test again to record a new one.`);
}

function findFault(data: unknown): string | undefined {
  try {
    const { issues } = v.safeParse(traceSchema, data, { abortEarly: true });
    const path = issues && v.getDotPath(issues[0]);
    if (issues)
      return path ? `\`${path.slice(0, 100)}\` is missing or of the wrong kind` : 'it holds something else';
  } catch {
    return 'it is nested too deeply';
  }
  const { steps, requests, console: output } = data as Trace;
  const misplaced = [...steps, ...requests, ...output].find(({ id, parent = -1 }) => parent >= id);
  return misplaced && `entry ${misplaced.id} is nested in one that does not come before it`;
}

/** Throws an error whose message is meant for the reader of the report. */
export function parseTrace(data: unknown): Trace {
  const version = (data as Partial<Trace> | null | undefined)?.version;
  if (typeof version === 'number' && version > TRACE_VERSION) {
    throw new Error(
      `This trace was written by a newer version of Leyland (format ${version}; this version reads up to ` +
        `${TRACE_VERSION}). Update Leyland to see it.`,
    );
  }
  const fault = findFault(data);
  if (fault) throw damagedTrace(fault);
  return data as Trace;
}
