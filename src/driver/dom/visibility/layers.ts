import { ancestorsOf } from '../tree.ts';

/** An element with its computed style, which is fetched once for all the rules. */
export interface Layer {
  element: HTMLElement;
  style: CSSStyleDeclaration;
}

/** An element, then its ancestors, nearest first. */
export type Layers = [Layer, ...Layer[]];

/** Finishes the sentence "This element is not visible because ...". Built only when it is shown. */
export type Cause = () => string;

export function layerOf(element: HTMLElement): Layer {
  return { element, style: getComputedStyle(element) };
}

export function layersOf(element: HTMLElement): Layers {
  return [layerOf(element), ...ancestorsOf(element).map(layerOf)];
}

/** An option of a closed `select` has no box, so it is as visible as the `select` is. */
export function selectOwning(element: HTMLElement): HTMLElement | null {
  const isOption = element.localName === 'option' || element.localName === 'optgroup';
  return isOption ? element.closest('select') : null;
}
