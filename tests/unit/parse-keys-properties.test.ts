import fc from 'fast-check';
import { expect, test } from 'vitest';
import { parseKeys, type Stroke } from '../../src/driver/input/keyboard/parse-keys.ts';

const SETTINGS = { seed: 1, numRuns: 300 };
const TEXT = fc.oneof(fc.string(), fc.string({ unit: 'grapheme' })).filter((text) => !/[\r\n]/.test(text));

const typedText = (strokes: Stroke[]): string =>
  strokes.map((stroke) => (typeof stroke === 'string' ? '' : (stroke.key.text ?? ''))).join('');

const nameOf = (stroke: Stroke): string =>
  typeof stroke === 'string' ? stroke : [...stroke.modifiers, stroke.key].map(({ key }) => key).join('+');

test('any text is typed as it is, with its braces escaped or with sequences off', () => {
  const property = fc.property(TEXT, (text) => {
    expect(typedText(parseKeys(text, { sequences: false }))).toBe(text);
    expect(typedText(parseKeys(text.replaceAll('{', '{{}')))).toBe(text);
  });
  fc.assert(property, SETTINGS);
});

test('letters, sequences in any case and combinations keep their meaning in any order', () => {
  const letter = fc.constantFrom(...'aZ1 +}é').map((character) => [character, character]);
  const sequence = fc
    .constantFrom(
      ['enter', 'Enter'],
      ['del', 'Delete'],
      ['leftArrow', 'ArrowLeft'],
      ['selectAll', 'selectAll'],
    )
    .chain(([name, meaning]) => fc.mixedCase(fc.constant(name!)).map((cased) => [`{${cased}}`, meaning!]));
  const modifiers = fc.shuffledSubarray(
    [
      ['ctrl', 'Control'],
      ['alt', 'Alt'],
      ['shift', 'Shift'],
      ['cmd', 'Meta'],
    ],
    { minLength: 1 },
  );
  const combination = fc
    .tuple(modifiers, fc.constantFrom(['s', 's'], ['+', '+'], ['esc', 'Escape']))
    .map(([held, last]) => {
      const keys = [...held, last];
      return [`{${keys.map(([name]) => name).join('+')}}`, keys.map(([, meaning]) => meaning).join('+')];
    });

  const property = fc.property(fc.array(fc.oneof(letter, sequence, combination)), (parts) => {
    expect(parseKeys(parts.map(([text]) => text).join('')).map(nameOf)).toEqual(
      parts.map(([, meaning]) => meaning),
    );
  });
  fc.assert(property, SETTINGS);
});

test('anything else is refused with a usage error that keeps a secret', () => {
  const piece = fc.constantFrom('{', '}', '+', 'ctrl', 'enter', 'hunter2', 'constructor', '\n');
  const property = fc.property(fc.string({ unit: piece }), (text) => {
    try {
      parseKeys(text, { secret: true });
    } catch (error) {
      expect((error as Error).name).toBe('CypressError');
      expect((error as Error).message).not.toContain('hunter2');
    }
  });
  fc.assert(property, SETTINGS);
});
