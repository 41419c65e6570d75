import type { RouteMatcher, TextPattern } from '../../../protocol/network.ts';
import { TEXT_MATCHER_FIELDS } from '../../../protocol/network.ts';
import { inspect } from '../../dom/inspect.ts';
import { isRegExp } from '../../dom/types.ts';
import { usageError } from '../../errors/command-error.ts';
import { isObject } from '../../values.ts';

/** A matcher as the user wrote it. */
export type MatcherOptions = Record<string, unknown>;

const DICTIONARY_FIELDS = ['auth', 'headers', 'query'] as const;
const PLAIN_FIELDS = ['https', 'port', 'middleware', 'times'] as const;
const ALL_FIELDS: string[] = [...TEXT_MATCHER_FIELDS, ...DICTIONARY_FIELDS, ...PLAIN_FIELDS];

const HOSTNAME = /^[\p{L}\p{N}_]([\p{L}\p{N}_.-]*[\p{L}\p{N}.])?$/u;

export function isTextMatcher(value: unknown): value is string | RegExp {
  return typeof value === 'string' || isRegExp(value);
}

export function hasOnlyMatcherFields(value: unknown): value is MatcherOptions {
  const keys = isObject(value) ? Object.keys(value) : [];
  return keys.length > 0 && keys.every((key) => ALL_FIELDS.includes(key));
}

function entriesOf(options: MatcherOptions, fields: readonly string[]): [string, unknown][] {
  return Object.entries(options).filter(([key]) => fields.includes(key));
}

function textEntries(options: MatcherOptions): [name: string, value: unknown][] {
  return [
    ...entriesOf(options, TEXT_MATCHER_FIELDS),
    ...DICTIONARY_FIELDS.flatMap((field) =>
      Object.entries(options[field] ?? {}).map(([key, value]): [string, unknown] => [
        `${field}.${key}`,
        value,
      ]),
    ),
  ];
}

function findProblem(options: MatcherOptions): string | undefined {
  if (!isObject(options) || Object.keys(options).length === 0)
    return 'The RouteMatcher does not contain any keys, so it has nothing to match on.';

  const [notText] = textEntries(options).find(([, value]) => !isTextMatcher(value)) ?? [];
  if (notText) return `\`${notText}\` must be a string or a regular expression.`;

  const notBoolean = ['https', 'middleware'].find(
    (key) => key in options && typeof options[key] !== 'boolean',
  );
  if (notBoolean) return `\`${notBoolean}\` must be a boolean.`;

  const { hostname, port, times, headers } = options;
  if (typeof hostname === 'string' && !HOSTNAME.test(hostname)) {
    return '`hostname` must be a valid host name or domain name.';
  }
  if ('port' in options && ![port].flat().every(Number.isFinite))
    return '`port` must be a number or a list of numbers.';
  if ('times' in options && !(Number.isInteger(times) && Number(times) > 0)) {
    return '`times` must be a positive integer.';
  }

  const names = Object.keys(headers ?? {}).map((name) => name.toLowerCase());
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated)
    return `\`${repeated}\` was specified more than once in \`headers\`, whose names ignore case.`;

  const unknown = Object.keys(options).find((key) => !ALL_FIELDS.includes(key));
  return (
    unknown &&
    `An unknown \`RouteMatcher\` property was passed: \`${unknown}\`. Use: ${ALL_FIELDS.join(', ')}.`
  );
}

/** An empty string matches anything. */
function encodePatterns(entries: [string, unknown][]): Record<string, TextPattern> {
  return Object.fromEntries(
    (entries as [string, string | RegExp][])
      .filter(([, pattern]) => pattern !== '')
      .map(([key, pattern]) => [
        key,
        typeof pattern === 'string' ? pattern : { source: pattern.source, flags: pattern.flags },
      ]),
  );
}

/** Checks the matcher, and gives it in the form that the host reads. */
export function encodeMatcher(options: MatcherOptions): RouteMatcher {
  const problem = findProblem(options);
  if (problem) {
    throw usageError(
      `An invalid RouteMatcher was supplied to \`cy.intercept()\`. ${problem}\n\nYou passed: ${inspect(options)}`,
    );
  }
  return {
    ...Object.fromEntries(entriesOf(options, PLAIN_FIELDS)),
    ...encodePatterns(entriesOf(options, TEXT_MATCHER_FIELDS)),
    auth: encodePatterns(Object.entries(options.auth ?? {})),
    query: encodePatterns(Object.entries(options.query ?? {})),
    headers: encodePatterns(
      Object.entries(options.headers ?? {}).map(([name, value]) => [name.toLowerCase(), value]),
    ),
  };
}
