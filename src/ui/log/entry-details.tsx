import './entry-details.css';
import type { ReactNode } from 'react';
import type { TraceMessage, TraceValue } from '../../protocol/trace.ts';
import { formatDuration } from '../parts/format.ts';
import { isConsoleEntry, isRequest, type LogEntry, textOf } from './timeline.ts';

type Facts = Record<string, TraceValue | undefined>;

function prettyBody(body: string | undefined): string | undefined {
  // Parsing would round a long number, and the reader must see what was sent.
  if (!body || /\d{16}/.test(body)) return body || undefined;
  try {
    return JSON.stringify(JSON.parse(body), null, 2);
  } catch {
    return body;
  }
}

function messageFacts(side: string, message?: TraceMessage): Facts {
  const headers = Object.entries(message?.headers ?? {}).map(([name, value]) => `${name}: ${value}`);
  return {
    [`${side} headers`]: headers.join('\n') || undefined,
    [`${side} body`]: prettyBody(message?.body),
  };
}

function factsOf(entry: LogEntry): Facts {
  const At = formatDuration(entry.time);
  if (isConsoleEntry(entry)) return { Level: entry.level, Text: entry.text, At };
  const common = {
    Error: entry.error,
    Alias: entry.alias && `@${entry.alias}`,
    Time: entry.duration === undefined ? `at ${At}` : `${formatDuration(entry.duration)}, at ${At}`,
  };
  if (isRequest(entry)) {
    return {
      Request: `${entry.method} ${entry.url}`,
      Status: `${entry.status ?? entry.state}${entry.stubbed ? ' (stubbed)' : ''}`,
      ...common,
      ...messageFacts('Request', entry.request),
      ...messageFacts('Response', entry.response),
    };
  }
  const details = Object.entries(entry.details ?? {}).map(([name, value]) => [
    name.charAt(0).toUpperCase() + name.slice(1),
    value,
  ]);
  return {
    Step: textOf(entry),
    Expected: entry.expected,
    Actual: entry.actual,
    Elements: entry.matches,
    ...common,
    ...Object.fromEntries(details),
  };
}

const knownFacts = (entry: LogEntry): [string, TraceValue | undefined][] =>
  Object.entries(factsOf(entry)).filter(([, value]) => value !== undefined);

/** Prints what a saved trace knows of an entry to the browser's console. */
export function printEntry(entry: LogEntry): void {
  console.group('%s', textOf(entry));
  for (const [name, value] of knownFacts(entry)) console.log('%s:', name, value);
  console.groupEnd();
}

export function EntryDetails({ entry }: { entry: LogEntry }): ReactNode {
  return (
    <div className="scroll" role="group" aria-label="Details of the step" tabIndex={0}>
      <dl className="entry-details">
        {knownFacts(entry).map(([name, value]) => (
          <div key={name}>
            <dt>{name}</dt>
            <dd className="mono">{typeof value === 'string' ? value : JSON.stringify(value, null, 2)}</dd>
          </div>
        ))}
      </dl>
    </div>
  );
}
