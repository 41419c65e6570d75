import { isRecord } from '../json-values.ts';

export interface Rule {
  /** Completes "Expected `key` to be ...". */
  expected: string;
  accepts(value: unknown): boolean;
}

const rule = (expected: string, accepts: Rule['accepts']): Rule => ({ expected, accepts });

export const anything = rule('anything', () => true);
export const boolean = rule('true or false', (value) => typeof value === 'boolean');
export const string = rule('a string', (value) => typeof value === 'string');
export const number = rule('a number', (value) => typeof value === 'number' && !Number.isNaN(value));
export const count = rule('a whole number above 0', (value) => Number.isInteger(value) && Number(value) > 0);
export const object = rule('an object', isRecord);
export const list = rule('an array', Array.isArray);
export const strings = rule('a string or an array of strings', (value) =>
  [value].flat().every(string.accepts),
);
export const url = rule(
  'a full URL, starting with http:// or https://',
  (value) =>
    typeof value === 'string' && (value === '' || (/^https?:\/\//i.test(value) && URL.canParse(value))),
);

export function oneOf(...values: unknown[]): Rule {
  const names = values.map((value) => JSON.stringify(value));
  return rule(names.length > 1 ? `one of ${names.join(', ')}` : names.join(), (value) =>
    values.includes(value),
  );
}

export function either(...rules: Rule[]): Rule {
  return rule(rules.map(({ expected }) => expected).join(' or '), (value) =>
    rules.some(({ accepts }) => accepts(value)),
  );
}

export function nullable({ expected, accepts }: Rule): Rule {
  return rule(expected, (value) => value === null || accepts(value));
}

/** An object that has no other keys than these. */
export function shape(expected: string, fields: Record<string, Rule>): Rule {
  return rule(
    expected,
    (value) =>
      isRecord(value) &&
      Object.entries(value).every(([key, field]) => field === undefined || fields[key]?.accepts(field)),
  );
}
