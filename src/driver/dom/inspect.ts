import { describeElement } from './describe.ts';
import { isDom, isJquery, kindOf } from './types.ts';

const MAX_DEPTH = 2;
const MAX_LINE_LENGTH = 60;
const MAX_ENTRIES = 100;

function quote(text: string): string {
  return `'${JSON.stringify(text).slice(1, -1).replaceAll('\\"', '"').replaceAll("'", "\\'")}'`;
}

function inspectPrimitive(value: unknown): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value}n`;
  return Object.is(value, -0) ? '-0' : String(value);
}

function inspectLeaf(value: object): string | undefined {
  if (isDom(value) || (isJquery(value) && value.length === 0)) return describeElement(value, 'short');
  if (typeof value === 'function') return value.name ? `[Function: ${value.name}]` : '[Function]';
  switch (kindOf(value)) {
    case 'RegExp':
      return String(value);
    case 'Date':
      return (value as Date).toUTCString();
    case 'Error':
    case 'DOMException':
      return `[${Error.prototype.toString.call(value)}]`;
    default:
      return undefined;
  }
}

function enclose(open: string, parts: string[], close: string): string {
  if (parts.length === 0) return open + close;
  const isLong = parts.join(' ').length >= MAX_LINE_LENGTH;
  return `${open} ${parts.join(isLong ? ',\n  ' : ', ')} ${close}`;
}

function inspectAll<Item>(items: Item[], inspectItem: (item: Item) => string): string[] {
  const parts = items.slice(0, MAX_ENTRIES).map(inspectItem);
  return items.length > MAX_ENTRIES ? [...parts, `... ${items.length - MAX_ENTRIES} more`] : parts;
}

function inspectProperty(owner: object, key: string, inspectChild: (child: unknown) => string): string {
  const name = /^[a-z_]\w*$/i.test(key) ? key : quote(key);
  const descriptor = Object.getOwnPropertyDescriptor(owner, key);
  return `${name}: ${descriptor?.get ? '[Getter]' : inspectChild(descriptor?.value)}`;
}

function inspectWithin(value: unknown, parents: unknown[]): string {
  if (Object(value) !== value) return inspectPrimitive(value);
  const object = value as object;
  const leaf = inspectLeaf(object);
  if (leaf !== undefined) return leaf;
  if (parents.includes(object)) return '[Circular]';

  const kind = kindOf(object);
  const isCollection = kind === 'Map' || kind === 'Set';
  if (parents.length > MAX_DEPTH && (isCollection || Object.keys(object).length > 0)) return '[Object]';
  const inspectChild = (child: unknown): string => inspectWithin(child, [...parents, object]);

  if (isCollection || Array.isArray(object) || (ArrayBuffer.isView(object) && kind !== 'DataView')) {
    const items = inspectAll(Array.from(object as Iterable<unknown>), inspectChild);
    return isCollection ? enclose(`${kind}{`, items, '}') : enclose('[', items, ']');
  }
  return enclose(
    '{',
    inspectAll(Object.keys(object), (key) => inspectProperty(object, key, inspectChild)),
    '}',
  );
}

/** Shows any value in a message, the way Cypress's assertions do. It never calls a getter. */
export function inspect(value: unknown): string {
  return inspectWithin(value, []);
}
