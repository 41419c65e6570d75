import { expect, test } from 'vitest';
import { caretAfterStep } from '../../src/driver/input/keyboard/editing/caret-positions.ts';

test.each([
  ['a|b', 'backward', 'character', '|ab'],
  ['|ab', 'backward', 'character', '|ab'],
  ['ab|', 'forward', 'character', 'ab|'],
  ['a👍🏽|', 'backward', 'character', 'a|👍🏽'],
  ['|😀a', 'forward', 'character', '😀|a'],
  ['one\ntw|o', 'backward', 'line', 'on|e\ntwo'],
  ['\ntw|o', 'backward', 'line', '|\ntwo'],
  ['on|e', 'backward', 'line', '|one'],
  ['three|\nsix\nten', 'forward', 'line', 'three\nsix|\nten'],
  ['o|ne', 'forward', 'line', 'one|'],
  ['one\ntw|o\nsix', 'backward', 'lineboundary', 'one\n|two\nsix'],
  ['one\ntw|o\nsix', 'forward', 'lineboundary', 'one\ntwo|\nsix'],
  ['one\ntw|o', 'backward', 'field', '|one\ntwo'],
] as const)('%j, %s by %s, becomes %j', (before, direction, step, after) => {
  const caret = caretAfterStep(before.replace('|', ''), before.indexOf('|'), direction, step);
  expect(caret).toBe(after.indexOf('|'));
});
