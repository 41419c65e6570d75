// The visibility rules of Cypress 16: the browser's own verdict, blind to clipping and covering.
import { isPageRoot } from '../tree.ts';
import { blameStyle, explainUnrendered, sizeOf } from './causes.ts';
import { type Cause, layersOf, selectOwning } from './layers.ts';

function explainRefusal(element: HTMLElement): string {
  const transparent = layersOf(element).find(({ style }) => style.opacity === '0');
  return (
    explainUnrendered(element) ??
    (transparent ? blameStyle(element, transparent.element, 'opacity: 0') : 'the browser does not render it')
  );
}

export function hiddenByModernRules(element: HTMLElement, checkOpacity: boolean): Cause | undefined {
  if (isPageRoot(element)) return undefined;
  const select = selectOwning(element);
  if (select) {
    if (getComputedStyle(element).display === 'none')
      return () => blameStyle(element, element, 'display: none');
    return hiddenByModernRules(select, checkOpacity);
  }
  const options = { contentVisibilityAuto: true, opacityProperty: checkOpacity, visibilityProperty: true };
  if (!element.checkVisibility(options)) return () => explainRefusal(element);
  const { width, height } = element.getBoundingClientRect();
  return width > 0 && height > 0 ? undefined : () => `it has ${sizeOf(element)}`;
}
