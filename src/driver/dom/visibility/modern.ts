// The visibility rules of Cypress 16: the browser's own verdict, blind to clipping and covering.
import { blameStyle, explainUnrendered, sizeOf } from './causes.ts';
import { type Cause, layersOf } from './layers.ts';

function explainRefusal(element: HTMLElement): string {
  const transparent = layersOf(element).find(({ style }) => style.opacity === '0');
  return (
    explainUnrendered(element) ??
    (transparent ? blameStyle(element, transparent.element, 'opacity: 0') : 'the browser does not render it')
  );
}

export function hiddenByModernRules(element: HTMLElement, checkOpacity: boolean): Cause | undefined {
  const options = { contentVisibilityAuto: true, opacityProperty: checkOpacity, visibilityProperty: true };
  if (!element.checkVisibility(options)) return () => explainRefusal(element);
  const { width, height } = element.getBoundingClientRect();
  return width > 0 && height > 0 ? undefined : () => `it has ${sizeOf(element)}`;
}
