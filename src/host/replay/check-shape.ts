import type { Conditions } from '../../protocol/recording.ts';
import { UserError } from '../errors/user-error.ts';
import { isRecord } from '../json-values.ts';

/** A part of a JSON file is not what its format says. The reader adds the file's name. */
export class ShapeError extends Error {}

interface Kinds {
  object: Record<string, unknown>;
  list: unknown[];
  text: string;
  number: number;
}

const DESCRIPTIONS = { object: 'an object', list: 'a list', text: 'text', number: 'a number' };

function kindOf(value: unknown): keyof Kinds | undefined {
  if (typeof value === 'string') return 'text';
  if (Number.isFinite(value)) return 'number';
  if (Array.isArray(value)) return 'list';
  return isRecord(value) ? 'object' : undefined;
}

export function expectField<Kind extends keyof Kinds>(value: unknown, kind: Kind, path: string): Kinds[Kind] {
  const actual = kindOf(value);
  if (actual === kind) return value as Kinds[Kind];
  if (value === undefined) throw new ShapeError(`${path} is missing`);
  throw new ShapeError(
    `${path} must be ${DESCRIPTIONS[kind]}, but is ${actual ? DESCRIPTIONS[actual] : String(value)}`,
  );
}

export function checkConditions(value: unknown, path: string): Conditions {
  const conditions = expectField(value, 'object', path);
  for (const key of ['url', 'timeZone', 'locale']) expectField(conditions[key], 'text', `${path}.${key}`);
  if (!URL.canParse(String(conditions.url))) throw new ShapeError(`${path}.url is not an absolute URL`);
  for (const key of ['now', 'seed']) expectField(conditions[key], 'number', `${path}.${key}`);
  const viewport = expectField(conditions.viewport, 'object', `${path}.viewport`);
  for (const key of ['width', 'height']) expectField(viewport[key], 'number', `${path}.viewport.${key}`);
  for (const key of ['localStorage', 'sessionStorage', 'cookies']) {
    const items = Object.entries(expectField(conditions[key], 'object', `${path}.${key}`));
    for (const [name, item] of items) expectField(item, 'text', `${path}.${key}.${name}`);
  }
  return conditions as unknown as Conditions;
}

export function ensureKnownVersion(file: string, version: number, newestKnown: number): void {
  if (version <= newestKnown) return;
  throw new UserError(
    `${file} was written by a newer Leyland (version ${version} of its format). Upgrade leyland.`,
  );
}
