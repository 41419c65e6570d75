import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it } from 'vitest';
import { formatRecord, parseRecord } from '../../../src/visual/record-file.ts';

const VERSION_1 = readFileSync(join(import.meta.dirname, 'record-v1.json'), 'utf8');

it('reads version 1, and writes a node to a line', () => {
  const record = parseRecord(Buffer.from(VERSION_1));
  expect(record.nodes.map(({ label }) => label)).toEqual(['div.toolbar', 'button.save', '#text']);
  expect(formatRecord(record).toString()).toContain(
    '\n    {"depth":2,"label":"#text","box":[12,8,36,16],"text":"Savé"}\n',
  );
  expect(parseRecord(formatRecord(record))).toEqual(record);
});

it.each([
  ['Windows line ends', Buffer.from(VERSION_1.replaceAll('\n', '\r\n'))],
  ['a byte-order mark', Buffer.from(`\uFEFF${VERSION_1}`)],
  ['UTF-16', Buffer.from(`\uFEFF${VERSION_1}`, 'utf16le')],
])('reads a record with %s', (_, content) => {
  expect(parseRecord(content).nodes[2]!.text).toBe('Savé');
});

it.each([
  ['<<<<<<< HEAD', 'is not valid JSON'],
  ['null', 'is not the record of a snapshot'],
  [VERSION_1.replace('"depth": 1', '"depth": 0'), 'is not the record of a snapshot'],
  ['{ "version": 2 }', 'needs a newer Leyland'],
  ['version https://git-lfs.github.com/spec/v1', 'is a Git LFS pointer'],
])('says why it cannot use a record: %#', (content, reason) => {
  expect(() => parseRecord(Buffer.from(content))).toThrow(reason);
});
