import { expect, it } from 'vitest';
import type { RecordNode, VisualRecord } from '../../../src/protocol/visual-record.ts';
import { compareLayout } from '../../../src/visual/compare-layout.ts';
import { explain } from '../../../src/visual/explain/explain.ts';

const record = (...nodes: RecordNode[]): VisualRecord => ({
  version: 1,
  engine: 'chromium',
  size: [200, 100],
  masks: [],
  nodes,
});

const FORM: RecordNode = { depth: 0, label: 'form', box: [0, 0, 200, 100] };
const SAVE: RecordNode = {
  depth: 1,
  label: 'button.save',
  box: [0, 4, 60, 20],
  style: { 'margin-top': '4px' },
};
const HINT: RecordNode = { depth: 1, label: 'p.hint', box: [0, 30, 200, 20] };
const TEXT: RecordNode = { depth: 2, label: '#text', box: [0, 0, 100, 20], text: 'Draft' };

it('names the cause, and counts what merely moved', () => {
  const after = record(
    { ...FORM, box: [0, 0, 200, 102] },
    { ...SAVE, box: [0, 6, 60, 20], style: { 'margin-top': '6px' } },
    { ...HINT, box: [0, 32, 200, 20] },
  );
  expect(explain(record(FORM, SAVE, HINT), after)).toEqual({
    causes: ['button.save: margin-top 4px → 6px'],
    consequences: '2 elements moved or resized as a result',
  });
});

it('leaves out lengths that follow the font size', () => {
  const before = record(
    { ...FORM, style: { 'font-size': '10px' } },
    { ...HINT, style: { 'font-size': '20px', padding: '10px' } },
  );
  const after = record(
    { ...FORM, style: { 'font-size': '12px' } },
    { ...HINT, style: { 'font-size': '24px', padding: '12px' } },
  );
  expect(explain(before, after).causes).toEqual(['form: font-size 10px → 12px']);
});

it('names one rule once, however many elements it styles', () => {
  const padded = { ...HINT, style: { 'padding-left': '2px' } };
  expect(explain(record(FORM, HINT, HINT), record(FORM, padded, padded)).causes).toEqual([
    'p.hint: padding-left 0px → 2px',
  ]);
});

it('follows an element whose class has changed', () => {
  const after = record(FORM, { ...SAVE, label: 'button.primary', style: { 'margin-top': '8px' } });
  expect(explain(record(FORM, SAVE), after).causes).toEqual(['button.primary: margin-top 4px → 8px']);
});

it('shows the part of a long text that differs', () => {
  const withText = (end: string): VisualRecord =>
    record(FORM, HINT, { ...TEXT, text: `${'word '.repeat(40)}${end}` });
  expect(explain(withText('one'), withText('two')).causes).toEqual([
    'text "…word word word word one" → "…word word word word two"',
  ]);
});

it('lets text come out a little wider in layout mode, but not much', () => {
  const withWidth = (width: number): VisualRecord => record(FORM, HINT, { ...TEXT, box: [0, 0, width, 20] });
  expect(compareLayout(withWidth(100), withWidth(106))).toBeUndefined();
  expect(compareLayout(withWidth(100), withWidth(140))?.causes).toEqual([
    'text "Draft": size 100×20 → 140×20',
  ]);
});

it('gives a box without text only the tolerance in layout mode', () => {
  const after = record(FORM, { ...HINT, box: [0, 33, 200, 20] });
  expect(compareLayout(record(FORM, HINT), after)?.causes).toEqual(['p.hint: position 0,30 → 0,33']);
  expect(compareLayout(record(FORM, HINT), after, 3)).toBeUndefined();
});
