import type { PageChanges } from '../../screenshots/page-changes.ts';
import { styleOf } from '../flat-tree.ts';
import { boxOf, overlaps } from '../geometry.ts';
import type { Scene } from './scene.ts';

/** Whether a layer of its own would change what lies over or under what. */
function minglesWithPage({ subject, app, all, inside, ancestors }: Scene): boolean {
  const reachesBehind = (element: Element): boolean => {
    const { zIndex, mixBlendMode, backdropFilter } = styleOf(element);
    return zIndex.startsWith('-') || mixBlendMode !== 'normal' || backdropFilter !== 'none';
  };
  const related = new Set([...inside, ...ancestors]);
  const { x, y, width, height } = boxOf(subject!, app);
  const core = { x: x + 1, y: y + 1, width: width - 2, height: height - 2 };
  const liesAcross = (element: Element): boolean =>
    !related.has(element) &&
    overlaps(boxOf(element, app), core) &&
    element.checkVisibility({ opacityProperty: true, visibilityProperty: true });
  return inside.some(reachesBehind) || all.some(liesAcross);
}

/**
 * The browser paints a layer in tiles, and dithers gradients and smooths curves by their place in the tile. In a layer
 * of its own, the element has the same place in them wherever it sits.
 */
export function giveOwnLayer(scene: Scene, changes: PageChanges): void {
  const { subject } = scene;
  if (!subject || ['html', 'body'].includes(subject.localName) || minglesWithPage(scene)) return;
  const { willChange } = styleOf(subject);
  changes.setStyle(subject, { 'will-change': willChange === 'auto' ? 'opacity' : `${willChange}, opacity` });
}
