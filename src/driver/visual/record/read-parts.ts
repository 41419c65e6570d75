import { styleOf } from '../flat-tree.ts';
import type { Styles } from './read-styles.ts';

interface Part {
  pseudo: string;
  isOn(element: Element): boolean;
  properties: string[];
}

const TEXT = ['color', 'font-size', 'font-weight'];
const BOX = ['background-color', 'background-image'];

const startsWithText = ({ firstChild }: Element): boolean => firstChild?.nodeType === Node.TEXT_NODE;

const PARTS: Part[] = [
  {
    pseudo: '::marker',
    isOn: (element) => styleOf(element).display === 'list-item',
    properties: [...TEXT, 'content'],
  },
  {
    pseudo: '::backdrop',
    isOn: (element) => element.matches(':modal, [popover]'),
    properties: [...BOX, 'backdrop-filter', 'opacity'],
  },
  { pseudo: '::first-letter', isOn: startsWithText, properties: TEXT },
  { pseudo: '::first-line', isOn: startsWithText, properties: TEXT },
  {
    pseudo: '::file-selector-button',
    isOn: (element) => element.matches('input[type="file"]'),
    properties: [...TEXT, ...BOX],
  },
];

/** The pseudo-elements that the browser draws as parts of an element, where their styles are not its own. */
export function readParts(element: Element): [pseudo: string, style: Styles][] {
  return PARTS.filter(({ isOn }) => isOn(element)).flatMap(({ pseudo, properties }) => {
    const [part, whole] = [styleOf(element, pseudo), styleOf(element)];
    const values = properties.map((name): [string, string] => [name, part.getPropertyValue(name)]);
    const isPlain = values.every(([name, value]) => value === '' || value === whole.getPropertyValue(name));
    return isPlain ? [] : [[pseudo, Object.fromEntries(values)]];
  });
}
