import type { Modifier } from './modifiers.ts';

/** A key of a US keyboard, as keyboard events describe it. */
export interface Key {
  key: string;
  code: string;
  keyCode: number;
  /** What the key types, if anything. */
  text?: string;
  modifier?: Modifier;
}

function namedKey(name: string, keyCode: number): Key {
  return { key: name, code: name, keyCode };
}

function modifierKey(name: string, keyCode: number, modifier: Modifier): Key {
  return { key: name, code: `${name}Left`, keyCode, modifier };
}

export const NAMED_KEYS = {
  Backspace: namedKey('Backspace', 8),
  Tab: namedKey('Tab', 9),
  Enter: { ...namedKey('Enter', 13), text: '\r' },
  Shift: modifierKey('Shift', 16, 'shiftKey'),
  Control: modifierKey('Control', 17, 'ctrlKey'),
  Alt: modifierKey('Alt', 18, 'altKey'),
  Escape: namedKey('Escape', 27),
  Space: { key: ' ', code: 'Space', keyCode: 32, text: ' ' },
  PageUp: namedKey('PageUp', 33),
  PageDown: namedKey('PageDown', 34),
  End: namedKey('End', 35),
  Home: namedKey('Home', 36),
  ArrowLeft: namedKey('ArrowLeft', 37),
  ArrowUp: namedKey('ArrowUp', 38),
  ArrowRight: namedKey('ArrowRight', 39),
  ArrowDown: namedKey('ArrowDown', 40),
  Insert: namedKey('Insert', 45),
  Delete: namedKey('Delete', 46),
  Meta: modifierKey('Meta', 91, 'metaKey'),
} satisfies Record<string, Key>;

/** The characters on a key, without and with Shift; then its `code` and `keyCode`. */
type KeyCap = [characters: string, code: string, keyCode: number];

const KEY_CAPS: KeyCap[] = [
  ...[...'ABCDEFGHIJKLMNOPQRSTUVWXYZ'].map((letter): KeyCap => {
    return [letter.toLowerCase() + letter, `Key${letter}`, letter.charCodeAt(0)];
  }),
  ...[...')!@#$%^&*('].map((symbol, digit): KeyCap => [digit + symbol, `Digit${digit}`, 48 + digit]),
  [' ', 'Space', 32],
  [';:', 'Semicolon', 186],
  ['=+', 'Equal', 187],
  [',<', 'Comma', 188],
  ['-_', 'Minus', 189],
  ['.>', 'Period', 190],
  ['/?', 'Slash', 191],
  ['`~', 'Backquote', 192],
  ['[{', 'BracketLeft', 219],
  ['\\|', 'Backslash', 220],
  [']}', 'BracketRight', 221],
  ['\'"', 'Quote', 222],
];

/** The key that types a character. One that the layout lacks has no `code` and a `keyCode` of 0. */
export function keyForCharacter(character: string): Key {
  if (character === '\n' || character === '\r') return NAMED_KEYS.Enter;
  const [, code = '', keyCode = 0] = KEY_CAPS.find(([characters]) => characters.includes(character)) ?? [];
  return { key: character, code, keyCode, text: character };
}
