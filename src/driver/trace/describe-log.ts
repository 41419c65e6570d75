import { clip } from '../../protocol/secrets.ts';
import type { TimelineEntry, TraceDouble, TraceEntry, TraceRoute, TraceStep } from '../../protocol/trace.ts';
import { inspect } from '../dom/inspect.ts';
import { isElementNode, isJquery } from '../dom/types.ts';
import { printMessage } from '../log/log.ts';
import type { Log } from '../log/log.ts';
import { isObject } from '../values.ts';
import { LONGEST_TEXT, toPlainValue } from './encode/plain-value.ts';
import { quietly } from './quietly.ts';

const LONGEST_COMPARED = 2000;

export type StepFields = Omit<TraceStep, keyof TimelineEntry>;

export function elementsOf({ attributes: { $el } }: Log): Element[] {
  const members: unknown[] = isJquery($el) ? $el.toArray() : [$el].flat();
  return members.filter(isElementNode);
}

/** A plugin's `consoleProps` may throw, or give nothing. */
export function consolePropsOf(log: Log): object {
  const props = quietly(() => log.details);
  return isObject(props) ? props : {};
}

function aliasOf({ attributes: { alias } }: Log): string | undefined {
  return typeof alias === 'string' ? alias.replace(/^@/, '') : undefined;
}

function kindOfStep({ attributes }: Log): TraceStep['kind'] {
  if (attributes.event) return 'event';
  if (attributes.name === 'assert') return 'assertion';
  return attributes.type === 'child' ? 'child' : 'parent';
}

function shownMessage(log: Log): string {
  const rendered = log.invoke('renderProps');
  return isObject(rendered) && rendered.message !== undefined ? printMessage(rendered.message) : log.message;
}

function comparisonOf({ attributes: { expected, actual } }: Log): Pick<TraceStep, 'expected' | 'actual'> {
  const print = (value: unknown): string | undefined => quietly(() => clip(inspect(value), LONGEST_COMPARED));
  // One such as `be.visible` compares nothing.
  return expected === undefined || actual === undefined
    ? {}
    : { expected: print(expected), actual: print(actual) };
}

/** `message` is given if it had to be fixed earlier. */
export function describeStep(log: Log, message?: string): StepFields {
  const { displayName, name, state, error, $el } = log.attributes;
  const kind = kindOfStep(log);
  const props = Object.entries(toPlainValue(consolePropsOf(log)) ?? {});
  return {
    kind,
    name: String(displayName ?? name ?? ''),
    message: message ?? quietly(() => shownMessage(log)) ?? '',
    state: state === 'failed' || state === 'pending' ? state : 'passed',
    matches: isJquery($el) && kind !== 'assertion' ? $el.length : undefined,
    alias: aliasOf(log),
    ...(kind === 'assertion' && comparisonOf(log)),
    error: isObject(error) ? clip(String(error.message), LONGEST_TEXT) : undefined,
    details: props.length > 0 ? Object.fromEntries(props) : undefined,
  };
}

export function describeRoute(log: Log): Omit<TraceRoute, keyof TraceEntry> {
  const { method, url, isStubbed, numResponses } = log.attributes;
  const calls = Number(numResponses) || 0;
  return {
    method: String(method),
    url: String(url),
    stubbed: Boolean(isStubbed),
    alias: aliasOf(log),
    calls,
  };
}

export function describeDouble(log: Log): Omit<TraceDouble, keyof TraceEntry> {
  const { name, functionName } = log.attributes;
  const calls = Number(log.invoke('countCalls')) || 0;
  return { kind: name === 'stub' ? 'stub' : 'spy', name: String(functionName), alias: aliasOf(log), calls };
}
