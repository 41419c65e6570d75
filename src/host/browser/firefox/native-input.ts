import type { NativeKey } from '../../../protocol/browser.ts';
import type { BidiConnection } from './bidi-connection.ts';

/** WebDriver names the keys that type no character by private-use code points. */
const WEBDRIVER_KEYS = new Map([
  ['Backspace', '\uE003'],
  ['Tab', '\uE004'],
  ['Enter', '\uE006'],
  ['Escape', '\uE00C'],
  ['PageUp', '\uE00E'],
  ['PageDown', '\uE00F'],
  ['End', '\uE010'],
  ['Home', '\uE011'],
  ['ArrowLeft', '\uE012'],
  ['ArrowUp', '\uE013'],
  ['ArrowRight', '\uE014'],
  ['ArrowDown', '\uE015'],
  ['Insert', '\uE016'],
  ['Delete', '\uE017'],
]);

export async function pressKey(bidi: BidiConnection, context: string, { key }: NativeKey): Promise<void> {
  const value = WEBDRIVER_KEYS.get(key) ?? key;
  await bidi.send('input.performActions', {
    context,
    actions: [
      {
        type: 'key',
        id: 'keyboard',
        actions: [
          { type: 'keyDown', value },
          { type: 'keyUp', value },
        ],
      },
    ],
  });
}

export async function movePointer(
  bidi: BidiConnection,
  context: string,
  x: number,
  y: number,
): Promise<void> {
  await bidi.send('input.performActions', {
    context,
    actions: [{ type: 'pointer', id: 'mouse', actions: [{ type: 'pointerMove', x, y }] }],
  });
}
