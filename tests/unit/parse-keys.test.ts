import { describe, expect, test } from 'vitest';
import { parseKeys, type Stroke } from '../../src/driver/input/keyboard/parse-keys.ts';

function nameOf(stroke: Stroke): string {
  if (typeof stroke === 'string') return `<${stroke}>`;
  return [...stroke.modifiers, stroke.key].map(({ key }) => key).join('+');
}

describe('parseKeys', () => {
  test.each([
    ['ab', ['a', 'b']],
    ['a{enter}b', ['a', 'Enter', 'b']],
    ['{ESC}{PageUp}', ['Escape', 'PageUp']],
    ['{selectall}{moveToEnd}', ['<selectAll>', '<moveToEnd>']],
    ['{{}a}', ['{', 'a', '}']],
    ['{}', ['{', '}']],
    ['{}}', ['}']],
    ['{a', ['{', 'a']],
    ['{a\nb}', ['{', 'a', 'Enter', 'b', '}']],
    ['{+}', ['+']],
    ['{cmd}{option}', ['Meta', 'Alt']],
    ['{ctrl+shift+del}', ['Control+Shift+Delete']],
    ['{ctrl++}{alt+plus}', ['Control++', 'Alt++']],
    ['é👍🏽e\u0301', ['é', '👍🏽', 'e\u0301']],
    ['{👍🏽}', ['👍🏽']],
  ])('reads %j', (text, names) => {
    expect(parseKeys(text).map(nameOf)).toEqual(names);
  });

  test.each([
    ['{escape}', '`{escape}` is not recognized'],
    ['{constructor}', '`{constructor}` is not recognized'],
    ['{tab}', "`{tab}` isn't a supported"],
    ['{shift+tab}', "`{tab}` isn't a supported"],
    ['{ctrl+}', '`{ctrl+}` is not recognized'],
    ['{ctrl+nope}', '`{nope}` is not recognized'],
    ['{enter+a}', '`enter` is not a modifier'],
    ['{+a}', '`` is not a modifier'],
  ])('refuses %j', (text, message) => {
    expect(() => parseKeys(text)).toThrow(message);
  });

  test('describes a character by its key on a US keyboard', () => {
    expect(parseKeys('?')).toEqual([
      { key: { key: '?', code: 'Slash', keyCode: 191, text: '?' }, modifiers: [] },
    ]);
  });

  test('types text under Shift, and none under other modifiers', () => {
    expect(parseKeys('{shift+a}{alt+a}')).toMatchObject([
      { key: { text: 'a' } },
      { key: { text: undefined } },
    ]);
  });

  test('takes braces literally when sequences are off', () => {
    expect(parseKeys('{up}😀', { sequences: false }).map(nameOf)).toEqual(['{', 'u', 'p', '}', '😀']);
  });

  test.each(['pa{hunter2}', '{hunter2+a}'])('keeps the secret %j out of its error', (text) => {
    expect(() => parseKeys(text, { secret: true })).toThrow(/^(?!.*hunter2).*•{8}/s);
  });

  test('gives back any text whose opening braces are escaped', () => {
    const alphabet = [...'{}{}+ aZ9é界😀\\'];
    let seed = 1;
    const pick = (): string => alphabet[(seed = (seed * 48271) % 2147483647) % alphabet.length] ?? '';
    for (let round = 0; round < 500; round++) {
      const text = Array.from({ length: round % 20 }, pick).join('');
      expect(parseKeys(text.replaceAll('{', '{{}')).map(nameOf).join('')).toBe(text);
    }
  });
});
