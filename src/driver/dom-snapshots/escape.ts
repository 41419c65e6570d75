const NAMED: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\u00a0': '&nbsp;',
};

/** Stands for a space that matters where indentation would hide it. */
export const SPACE_MARK = '␣';
export const LINE_END_MARK = '↵';

/** What cannot be seen or would not survive an editor, and the marks themselves. */
const UNSEEN = String.raw`(?! )[\p{Cc}\p{Cs}\p{Z}\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060-\u2069\ufeff${SPACE_MARK}${LINE_END_MARK}]`;
const IN_TEXT = new RegExp(`[&<>]|${UNSEEN}`, 'gu');
const IN_ATTRIBUTE = new RegExp(`[&"]|${UNSEEN}`, 'gu');

const entityFor = (character: string): string => NAMED[character] ?? `&#${character.codePointAt(0)};`;

export const escapeText = (text: string): string => text.replace(IN_TEXT, entityFor);

export const escapeAttribute = (value: string): string => value.replace(IN_ATTRIBUTE, entityFor);
