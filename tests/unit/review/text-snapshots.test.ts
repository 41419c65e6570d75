import { expect, test } from 'vitest';
import { parseSnapshotFile } from '../../../src/host/text-snapshots/snapshot-file.ts';
import { textCauses } from '../../../src/host/text-snapshots/text-causes.ts';

const VERSION_1 = '# Leyland snapshot, version 1\n\n<p>\n  Größe\n</p>\n';

test.each([
  ['as written', Buffer.from(VERSION_1)],
  ['with CRLF', Buffer.from(VERSION_1.replaceAll('\n', '\r\n'))],
  ['with a byte-order mark', Buffer.from(`\ufeff${VERSION_1}`)],
  ['in UTF-16', Buffer.from(`\ufeff${VERSION_1}`, 'utf16le')],
  ['without its last line end', Buffer.from(VERSION_1.trimEnd())],
])('a file of version 1 reads the same %s', (_form, file) => {
  expect(parseSnapshotFile(file)).toBe('<p>\n  Größe\n</p>\n');
});

test.each([
  [Buffer.from(''), 'is empty'],
  [Buffer.from(VERSION_1, 'latin1'), 'is not UTF-8 (see line 4)'],
  [Buffer.from('# Leyland snapshot, version 2\n\n<p></p>\n'), 'has version 2, from a newer Leyland'],
])('an unreadable file says why: %#', (file, reason) => {
  expect(() => parseSnapshotFile(file)).toThrow(reason);
});

test.each([
  ['<h1>Draft</h1>', '<h1>Final</h1>', ['text "Draft" → "Final"']],
  ['<a class="on" href="/">Home</a>', '<a class="off" href="/">Home</a>', ['a: class="on" → class="off"']],
  ['<input type="radio">', '<input checked type="radio">', ['input: added checked']],
  ['<ul>\n  <li>A</li>\n</ul>', '<ul>\n  <li>A</li>\n  <li>B</li>\n</ul>', ['added <li>B</li>']],
  ['{\n  "count": 1,\n}', '{\n  "count": 2,\n}', ['"count": 1 → "count": 2']],
])('the cause of %j → %j', (before, after, causes) => {
  expect(textCauses(before, after)).toEqual(causes);
});
