import toArray from 'lodash/toArray.js';
import { HIDDEN_TEXT } from '../../../protocol/secrets.ts';
import { usageError } from '../../errors/command-error.ts';
import { keyForCharacter, NAMED_KEYS, type Key } from './keys.ts';

export type SelectionChange = 'selectAll' | 'moveToStart' | 'moveToEnd';

/** A key that goes down and up, inside the modifiers of a combination such as `{ctrl+s}`. */
export interface KeyStroke {
  key: Key;
  modifiers: Key[];
}

/** A selection change fires no key events. */
export type Stroke = KeyStroke | SelectionChange;

export interface ParseOptions {
  /** False takes braces as plain characters. */
  sequences?: boolean;
  /** Keeps the text out of error messages. */
  secret?: boolean;
}

const MODIFIERS = new Map<string, Key>([
  ['alt', NAMED_KEYS.Alt],
  ['option', NAMED_KEYS.Alt],
  ['ctrl', NAMED_KEYS.Control],
  ['control', NAMED_KEYS.Control],
  ['meta', NAMED_KEYS.Meta],
  ['command', NAMED_KEYS.Meta],
  ['cmd', NAMED_KEYS.Meta],
  ['shift', NAMED_KEYS.Shift],
]);

const SEQUENCES: [name: string, meaning: Key | SelectionChange][] = [
  ['selectAll', 'selectAll'],
  ['moveToStart', 'moveToStart'],
  ['moveToEnd', 'moveToEnd'],
  ['del', NAMED_KEYS.Delete],
  ['backspace', NAMED_KEYS.Backspace],
  ['esc', NAMED_KEYS.Escape],
  ['enter', NAMED_KEYS.Enter],
  ['rightArrow', NAMED_KEYS.ArrowRight],
  ['leftArrow', NAMED_KEYS.ArrowLeft],
  ['upArrow', NAMED_KEYS.ArrowUp],
  ['downArrow', NAMED_KEYS.ArrowDown],
  ['home', NAMED_KEYS.Home],
  ['end', NAMED_KEYS.End],
  ['insert', NAMED_KEYS.Insert],
  ['pageUp', NAMED_KEYS.PageUp],
  ['pageDown', NAMED_KEYS.PageDown],
  ['{', keyForCharacter('{')],
  ...MODIFIERS,
];

/** Splits text as a reader would: an emoji, or a letter with its accent, is one character. */
export function charactersOf(text: string): string[] {
  return toArray(text);
}

function meaningOf(name: string): Key | SelectionChange | undefined {
  if (charactersOf(name).length === 1) return keyForCharacter(name);
  return SEQUENCES.find(([known]) => known.toLowerCase() === name.toLowerCase())?.[1];
}

function strokeOf(meaning: Key | SelectionChange, modifiers: Key[] = []): Stroke {
  if (typeof meaning === 'string') return meaning;
  const isShortcut = modifiers.some(({ modifier }) => modifier !== 'shiftKey');
  return { key: isShortcut ? { ...meaning, text: undefined } : meaning, modifiers };
}

function unknownSequence(name: string, secret: boolean): Error {
  if (name === 'tab') {
    return usageError("`{tab}` isn't a supported character sequence. Use `cy.press('Tab')` to move focus.");
  }
  return usageError(
    `Special character sequence: \`{${secret ? HIDDEN_TEXT : name}}\` is not recognized. ` +
      `Available sequences are: \`${SEQUENCES.map(([known]) => known).join(', ')}\`\n\n` +
      'To type braces as they are, pass `{ parseSpecialCharSequences: false }`.',
  );
}

function parseSequence(sequence: string, secret: boolean): Stroke {
  const meaning = meaningOf(sequence);
  if (meaning) return strokeOf(meaning);

  const [, modifierNames, lastName] = /^(.*?)\+(\+|[^+]+)$/.exec(sequence) ?? [];
  if (modifierNames === undefined || lastName === undefined) throw unknownSequence(sequence, secret);
  const lastKey = meaningOf(lastName === 'plus' ? '+' : lastName);
  if (!lastKey) throw unknownSequence(lastName, secret);

  const modifiers = modifierNames.split('+').map((name) => {
    const modifier = MODIFIERS.get(name);
    if (modifier) return modifier;
    const known = [...MODIFIERS.keys()].join(', ');
    throw usageError(`\`${secret ? HIDDEN_TEXT : name}\` is not a modifier. Use one of: \`${known}\``);
  });
  return strokeOf(lastKey, modifiers);
}

/** Turns the argument of `cy.type()` into strokes. Throws on a sequence that it does not know. */
export function parseKeys(text: string, { sequences = true, secret = false }: ParseOptions = {}): Stroke[] {
  // With its capture group, `split` alternates between plain text and what stands in braces.
  const parts = sequences ? text.split(/\{(.+?)\}/) : [text];
  return parts.flatMap((part, index) =>
    index % 2 === 1
      ? parseSequence(part, secret)
      : charactersOf(part).map((character) => strokeOf(keyForCharacter(character))),
  );
}
