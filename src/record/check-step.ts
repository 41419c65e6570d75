import { expectField, ShapeError } from '../host/replay/check-shape.ts';
import type { QueryStep } from '../protocol/element-query.ts';
import type { Action, Step } from '../protocol/recording.ts';

type Check = (value: unknown, path: string) => unknown;
type Fields = Record<string, Check>;

const text: Check = (value, path) => expectField(value, 'text', path);
const number: Check = (value, path) => expectField(value, 'number', path);
const optional =
  (check: Check): Check =>
  (value, path) =>
    value === undefined || check(value, path);
const listOf =
  (check: Check): Check =>
  (value, path) =>
    expectField(value, 'list', path).forEach((item, index) => check(item, `${path}[${index}]`));

const oneOf =
  (allowed: string[]): Check =>
  (value, path) => {
    if (!allowed.includes(value as string))
      throw new ShapeError(`${path} is ${JSON.stringify(value)}, which is not known`);
  };

const url: Check = (value, path) => {
  if (!/^https?:$/.test(URL.parse(expectField(value, 'text', path))?.protocol ?? ''))
    throw new ShapeError(`${path} is not a web address`);
};

const objectOf =
  (fields: Fields): Check =>
  (value, path) => {
    const object = expectField(value, 'object', path);
    for (const [name, check] of Object.entries(fields)) check(object[name], `${path}.${name}`);
  };

const unionOf =
  (key: string, kinds: Record<string, Fields>): Check =>
  (value, path) => {
    objectOf({ [key]: oneOf(Object.keys(kinds)) })(value, path);
    objectOf(kinds[(value as Record<string, string>)[key]!]!)(value, path);
  };

const QUERY_STEPS: Record<QueryStep['by'], Fields> = {
  role: { role: text, name: text },
  label: { text },
  testId: { id: text },
  css: { selector: text },
  index: { index: number },
  shadow: {},
  iframe: {},
};

const target = listOf(unionOf('by', QUERY_STEPS));
const modifiers = listOf(oneOf(['ctrl', 'alt', 'shift', 'meta']));
const click = { target, modifiers: optional(modifiers), at: optional(objectOf({ x: number, y: number })) };

const ACTIONS: Record<Action['type'], Fields> = {
  click,
  dblclick: click,
  rightclick: click,
  type: { target, text, filled: optional(text) },
  hover: { target },
  focus: { target },
  check: { target },
  uncheck: { target },
  key: { target, key: text, modifiers },
  select: { target, choices: listOf((value, path) => typeof value === 'string' || number(value, path)) },
  files: { target, files: listOf(objectOf({ name: text, mimeType: text })) },
  scroll: { target: optional(target), x: number, y: number },
  load: { url, distance: optional(number) },
  leave: {},
  popup: {},
  visit: { url },
  reload: {},
  resize: { width: number, height: number },
  go: { distance: number },
  confirm: {},
  prompt: { text: (value, path) => value === null || text(value, path) },
  unsupported: { what: text },
};

/** A step becomes code, and may have come over the network, so each of its fields is held to its type. */
export function checkStep(value: unknown, path: string): Step {
  objectOf({ startedAt: number, endedAt: number })(value, path);
  unionOf('type', ACTIONS)(value, path);
  return value as Step;
}
