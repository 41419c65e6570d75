import { RECORD_VERSION, type RecordNode, type VisualRecord } from '../protocol/visual-record.ts';
import { ensureNotLfsPointer, UnreadableBaseline } from './baseline-file.ts';

/** The record lies beside its image: `card.snap.png` has `card.snap.json`. */
export function recordPathOf(imagePath: string): string {
  return imagePath.replace(/\.png$/, '.json');
}

/** JSON with one node to a line, so that a change shows as a few lines in a diff. */
export function formatRecord({ nodes, ...header }: VisualRecord): Buffer {
  const fields = Object.entries(header)
    .filter(([, value]) => value !== undefined)
    .map(([key, value]) => `  "${key}": ${JSON.stringify(value)},`);
  const lines = nodes.map((node) => `    ${JSON.stringify(node)}`).join(',\n');
  return Buffer.from(['{', ...fields, '  "nodes": [', lines, '  ]', '}', ''].join('\n'));
}

const isNumbers = (value: unknown, length: number): boolean =>
  Array.isArray(value) && value.length === length && value.every(Number.isFinite);

const isTexts = (value: unknown): boolean =>
  value === undefined ||
  (typeof value === 'object' &&
    value !== null &&
    Object.values(value).every((item) => typeof item === 'string'));

function isNode(node: Partial<RecordNode> | null, index: number): boolean {
  return (
    Number.isInteger(node?.depth) &&
    (index === 0 ? node!.depth === 0 : node!.depth! > 0) &&
    typeof node!.label === 'string' &&
    ['string', 'undefined'].includes(typeof node!.text) &&
    isNumbers(node!.box, 4) &&
    isTexts(node!.style) &&
    isTexts(node!.state)
  );
}

function isRecord({ version, size, masks, nodes, surround, test, name }: Partial<VisualRecord>): boolean {
  return (
    version === RECORD_VERSION &&
    ['string', 'undefined'].includes(typeof name) &&
    isNumbers(size, 2) &&
    isTexts(surround) &&
    (test === undefined || Array.isArray(test)) &&
    Array.isArray(masks) &&
    masks.every((mask) => isNumbers(mask, 4)) &&
    Array.isArray(nodes) &&
    nodes.length > 0 &&
    nodes.every(isNode)
  );
}

/** Throws `UnreadableBaseline` for anything but a record that this version knows. */
export function parseRecord(content: Buffer): VisualRecord {
  ensureNotLfsPointer(content);
  const encoding = content[0] === 0xff && content[1] === 0xfe ? 'utf-16le' : 'utf-8';
  let record: Partial<VisualRecord> | null;
  try {
    record = JSON.parse(new TextDecoder(encoding).decode(content)) as typeof record;
  } catch {
    throw new UnreadableBaseline('is not valid JSON');
  }
  if (Number(record?.version) > RECORD_VERSION)
    throw new UnreadableBaseline(`has version ${record!.version} of the format, which needs a newer Leyland`);
  if (!record || !isRecord(record)) throw new UnreadableBaseline('is not the record of a snapshot');
  return record as VisualRecord;
}
