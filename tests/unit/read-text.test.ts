import { expect, test } from 'vitest';
import { decodeText, encodingProblem, parseJson } from '../../src/host/files/read-text.ts';

test.each([
  ['UTF-8', Buffer.from('{"é"}')],
  ['UTF-8 with a mark', Buffer.from('\ufeff{"é"}')],
  ['UTF-16LE with a mark', Buffer.from('\ufeff{"é"}', 'utf16le')],
  ['UTF-16BE with a mark', Buffer.from('\ufeff{"é"}', 'utf16le').swap16()],
  ['UTF-16LE without a mark', Buffer.from('{"é"}', 'utf16le')],
])('decodes %s', (_name, bytes) => {
  expect(decodeText(bytes)).toBe('{"é"}');
  expect(encodingProblem(bytes)).toBeUndefined();
});

test('names the line of a legacy code page', () => {
  expect(encodingProblem(Buffer.from('a\ncafé', 'latin1'))).toBe('is not UTF-8 (see line 2)');
});

test('names the line and column of a JSON error', () => {
  expect(() => parseJson('{\r\n  "a": 1,\r\n}')).toThrow('at line 3, column 1');
});
