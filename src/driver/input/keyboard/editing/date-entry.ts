import { usageError } from '../../../errors/command-error.ts';
import type { Stroke } from '../parse-keys.ts';

/** A date input accepts only a whole value, so that is set on the last of the strokes that spell it. */
export interface DateEntry {
  value: string;
  strokeCount: number;
}

interface DateFormat {
  pattern: RegExp;
  subject: string;
  expected: string;
}

const DATE_TIME: DateFormat = {
  pattern: /^\d{4}-\d\d-\d\dT\d\d:\d\d(:\d\d)?(\.\d{1,3})?/,
  subject: 'datetime',
  expected: 'datetime with the format `YYYY-MM-DDThh:mm` or `YYYY-MM-DDThh:mm:ss`',
};

const FORMATS = new Map<string, DateFormat>(
  Object.entries({
    date: { pattern: /^\d{4}-\d\d-\d\d/, subject: '`date`', expected: 'date with the format `YYYY-MM-DD`' },
    month: {
      pattern: /^\d{4}-(0\d|1[0-2])/,
      subject: '`month`',
      expected: 'month with the format `YYYY-MM`',
    },
    week: {
      pattern: /^\d{4}-W(0[1-9]|[1-4]\d|5[0-3])/,
      subject: '`week`',
      expected: 'week with the format `YYYY-Www`',
    },
    time: {
      pattern: /^([01]\d|2[0-3]):[0-5]\d(:[0-5]\d)?(\.\d{1,3})?/,
      subject: '`time`',
      expected: 'time with the format `HH:mm`, `HH:mm:ss` or `HH:mm:ss.SSS`',
    },
    'datetime-local': DATE_TIME,
    datetime: DATE_TIME,
  }),
);

function keyNameOf(stroke: Stroke | undefined): string | undefined {
  return typeof stroke === 'object' ? stroke.key.key : stroke;
}

function isOnTheCalendar(date: string): boolean {
  return new Date(`${date}T00:00Z`).toJSON()?.startsWith(date) ?? false;
}

/** Goes by the attribute, because a browser that lacks the type reports `text`. */
export function dateTypeOf(element: Element): string | undefined {
  const type = element.localName === 'input' ? element.getAttribute('type')?.toLowerCase() : undefined;
  return type && FORMATS.has(type) ? type : undefined;
}

/**
 * Reads a value for a date input from the start of the strokes. Undefined if they start with an arrow
 * key that steps the value. Throws on anything else, quoting `typedText`.
 */
export function readDateEntry(type: string, strokes: Stroke[], typedText: string): DateEntry | undefined {
  const format = FORMATS.get(type);
  const first = keyNameOf(strokes[0]);
  if (!format || first === 'ArrowUp' || first === 'ArrowDown') return undefined;
  if (first === 'selectAll' && keyNameOf(strokes[1]) === 'Delete') return { value: '', strokeCount: 2 };

  const spelled = strokes.map((stroke) => (typeof stroke === 'object' && stroke.key.text) || '\0').join('');
  const value = format.pattern.exec(spelled)?.[0];
  if (value && (type !== 'date' || isOnTheCalendar(value))) return { value, strokeCount: value.length };
  throw usageError(
    `Typing into a ${format.subject} input with \`cy.type()\` requires a valid ${format.expected}. ` +
      `You passed: \`${typedText}\``,
  );
}
