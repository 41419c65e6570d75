import { expect, test } from 'vitest';
import type { CapturedTest } from '../../../src/host/compare/capture-folder.ts';
import { distinctImagePairs, pairTests } from '../../../src/host/compare/pair-captures.ts';

/** Each step is its command, its image and its element's text. */
function captured(title: string, steps: string[][], spec = 'a.cy.js'): CapturedTest {
  return {
    spec,
    titlePath: [title],
    state: 'passed',
    steps: steps.map(([command = '', image = '', text = '']) => ({ command, image, text })),
  };
}

const pairsOf = (before: CapturedTest[], after: CapturedTest[]): string[] =>
  distinctImagePairs(pairTests(before, after)).map((pair) => `${pair.before ?? '-'} ${pair.after ?? '-'}`);

test('a new step does not shift those after it', () => {
  const before = captured('t', [
    ['get("h1")', 'h1'],
    ['get("p")', 'p'],
  ]);
  const after = captured('t', [
    ['get("nav")', 'NAV'],
    ['get("h1")', 'H1'],
    ['get("p")', 'P'],
  ]);
  expect(pairsOf([before], [after])).toEqual(['- NAV', 'h1 H1', 'p P']);
});

test('among steps of one command, the text tells which was removed', () => {
  const before = captured('t', [
    ['get("b")', 'b1', 'one'],
    ['get("b")', 'b2', 'two'],
  ]);
  const after = captured('t', [['get("b")', 'B2', 'two']]);
  expect(pairsOf([before], [after])).toEqual(['b1 -', 'b2 B2']);
});

test('a changed selector keeps its partner, and an unrelated step gets none', () => {
  const before = captured('t', [
    ['get(".btn")', 'save', 'Save'],
    ['get(".old")', 'old', 'Old'],
  ]);
  const after = captured('t', [
    ['get(".MuiButton")', 'SAVE', 'Save'],
    ['get(".new")', 'NEW', 'New'],
  ]);
  expect(pairsOf([before], [after])).toEqual(['save SAVE', 'old -', '- NEW']);
});

test('steps that changed places are still paired', () => {
  const before = captured('t', [
    ['get("a")', 'a'],
    ['get("b")', 'b'],
  ]);
  const after = captured('t', [
    ['get("b")', 'B'],
    ['get("a")', 'A'],
  ]);
  expect(pairsOf([before], [after]).sort()).toEqual(['a A', 'b B']);
});

test('tests are paired across added, renamed and moved ones', () => {
  const before = [
    captured('old name', [['get("a")', 'a']]),
    captured('moved', [['get("b")', 'b']]),
    captured('gone', [['get("c")', 'c']]),
  ];
  const after = [
    captured('added', [['get("d")', 'D']]),
    captured('new name', [['get("a")', 'A']]),
    captured('moved', [['get("b")', 'B']], 'b.cy.js'),
  ];
  expect(pairsOf(before, after)).toEqual(['- D', 'a A', 'b B', 'c -']);
});

test('the same two images are listed once, with every step that gave them', () => {
  const before = [captured('one', [['get("a")', 'a']]), captured('two', [['contains("A")', 'a']])];
  const after = [
    captured('one', [['get("a")', 'A']]),
    captured('two', [['contains("A")', 'A']]),
    captured('new', [['get("#a")', 'A']]),
  ];
  expect(distinctImagePairs(pairTests(before, after))).toEqual([
    {
      before: 'a',
      after: 'A',
      places: [
        { spec: 'a.cy.js', titlePath: ['one'], command: 'get("a")' },
        { spec: 'a.cy.js', titlePath: ['two'], command: 'contains("A")' },
      ],
    },
  ]);
});
