import { describeElement } from '../describe.ts';
import { isAttached } from '../types.ts';
import { type Layer, layersOf } from './layers.ts';

function nameOf(element: Element): string {
  return `\`${describeElement(element, 'short')}\``;
}

export function sizeOf(element: Element): string {
  const { width, height } = element.getBoundingClientRect();
  return `an effective width and height of: \`${width} x ${height}\` pixels`;
}

/** Blames a declaration on the element itself or on the ancestor that carries it. */
export function blameStyle(element: Element, culprit: Element, declaration: string): string {
  const owner = culprit === element ? 'it' : `its parent ${nameOf(culprit)}`;
  return `${owner} has CSS property: \`${declaration}\``;
}

/** Why the browser draws nothing for an element, when a style or its place in the page explains it. */
export function explainUnrendered(element: HTMLElement): string | undefined {
  if (!isAttached(element)) return 'it is detached from the DOM';
  const layers = layersOf(element);
  const undisplayed = layers.find(({ style }) => style.display === 'none');
  if (undisplayed) return blameStyle(element, undisplayed.element, 'display: none');

  const { visibility } = layers[0].style;
  if (visibility === 'visible') return undefined;
  const parent: Layer | undefined = layers[1];
  const source = parent?.style.visibility === visibility ? parent.element : element;
  return blameStyle(element, source, `visibility: ${visibility}`);
}
