import type { BaselineOptions } from '../../protocol/visual.ts';
import { inspect } from '../dom/inspect.ts';
import { isRegExp } from '../dom/types.ts';
import { usageError } from '../errors/command-error.ts';
import { BASELINE_RULES, BOOLEAN, type Rule, TEXT } from '../option-rules.ts';
import { isPlainObject } from '../values.ts';
import type { PrintOptions } from './print-snapshot.ts';

export interface DomSnapshotOptions extends PrintOptions, BaselineOptions {
  name?: string;
  timeout?: number;
  waitForRequests?: boolean;
  log?: boolean;
}

const isText = (value: unknown): boolean => typeof value === 'string';
const oneOrMore =
  (isMet: Rule[1]): Rule[1] =>
  (value) =>
    [value].flat().every(isMet);

function isSelector(value: unknown): boolean {
  try {
    return typeof value === 'string' && document.createDocumentFragment().querySelector(value) === null;
  } catch {
    return false;
  }
}

const RULES: Record<keyof DomSnapshotOptions, Rule> = {
  name: TEXT,
  mask: ['a CSS selector or a list of them', oneOrMore(isSelector)],
  ignoreAttributes: ['a list of names or patterns', oneOrMore((value) => isText(value) || isRegExp(value))],
  generated: ['a list of regular expressions', oneOrMore(isRegExp)],
  timeout: ['a number of milliseconds', (value) => typeof value === 'number' && value >= 0],
  waitForRequests: BOOLEAN,
  log: BOOLEAN,
  ...BASELINE_RULES,
};

/** Takes `(name?, options?)` or `(options)`. */
export function parseOptions(command: string, first: unknown, second: unknown): DomSnapshotOptions {
  const misuse = (problem: string, value: unknown): Error =>
    usageError(`\`cy.${command}()\` ${problem}. You passed: \`${inspect(value)}\``);
  const [name, given = {}] = isPlainObject(first) ? [undefined, first] : [first, second];
  if (!isPlainObject(given)) throw misuse('takes its options as an object', given);

  const entries = Object.entries({ ...given, name: name ?? given.name }).filter(([, value]) => value != null);
  for (const [key, value] of entries) {
    if (!Object.hasOwn(RULES, key))
      throw misuse(`has only the options ${Object.keys(RULES).join(', ')}`, key);
    const [requirement, isMet] = RULES[key as keyof DomSnapshotOptions];
    if (!isMet(value)) throw misuse(`needs \`${key}\` to be ${requirement}`, value);
  }
  const options = Object.fromEntries(entries) as Partial<DomSnapshotOptions>;
  const { mask = [], ignoreAttributes = [], generated = [] } = options;
  return {
    ...options,
    mask: [mask].flat(),
    ignoreAttributes: [ignoreAttributes].flat(),
    generated: [generated].flat(),
  };
}
