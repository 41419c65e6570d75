import type { Rectangle } from '../../../protocol/screenshots.ts';
import { usageError } from '../../errors/command-error.ts';
import type { PageChanges } from '../../screenshots/page-changes.ts';
import { intersect } from '../../screenshots/tiles.ts';
import { shownAncestors, styleOf } from '../flat-tree.ts';
import { boxOf } from '../geometry.ts';
import type { Mask } from '../options.ts';
import type { Toolkit } from '../toolkit.ts';
import type { Plan } from './plan.ts';
import type { Scene } from './scene.ts';

const MASK_COLOR = '#f0f';

function find(mask: Mask, { roots }: Scene, { wrap }: Toolkit): Element[] {
  if (typeof mask !== 'string') return 'nodeType' in mask ? [mask] : Array.from(mask);
  try {
    return roots.flatMap((root) => wrap(root).find(mask).toArray());
  } catch {
    throw usageError(`\`cy.matchImageSnapshot()\` cannot mask \`${mask}\`, which is not a valid selector.`);
  }
}

/** The colour of each element that is masked or blacked out. Selectors reach into shadow roots and frames. */
export function findMasked(
  scene: Scene,
  { masks = [], blackout = [] }: Plan,
  toolkit: Toolkit,
): Map<Element, string> {
  const colored = (list: Mask[], color: string): [Element, string][] =>
    list.flatMap((mask) => find(mask, scene, toolkit)).map((element) => [element, color]);
  // As in Cypress, `blackout` looks only within the element.
  const blackened = colored(blackout, 'black').filter(
    ([element]) => element !== scene.subject && !scene.ancestors.includes(element),
  );
  return new Map([...blackened, ...colored(masks, MASK_COLOR)]);
}

/** Where the element can be seen, so that one that is scrolled out of its list covers nothing else. */
function shownBox(element: Element, scene: Scene): Rectangle {
  const isInFlow = ['static', 'relative'].includes(styleOf(element).position);
  const clippers = shownAncestors(element).filter(
    (ancestor) =>
      isInFlow &&
      !['html', 'body'].includes(ancestor.localName) &&
      !scene.ancestors.includes(ancestor) &&
      styleOf(ancestor).overflow !== 'visible',
  );
  return clippers.reduce(
    (box, clipper) => intersect(box, boxOf(clipper, scene.app)),
    boxOf(element, scene.app),
  );
}

/** Covers the elements where they are now, and gives the covers' boxes in the app's viewport. */
export function cover(masked: Map<Element, string>, scene: Scene, changes: PageChanges): Rectangle[] {
  const covers = [...masked].flatMap(([element, color]) => {
    if (!element.isConnected || !element.checkVisibility({ visibilityProperty: true })) return [];
    const box = shownBox(element, scene);
    if (box.width === 0 || box.height === 0) return [];
    const [x, y] = [Math.floor(box.x), Math.floor(box.y)];
    return {
      element,
      color,
      x,
      y,
      width: Math.ceil(box.x + box.width) - x,
      height: Math.ceil(box.y + box.height) - y,
    };
  });
  for (const { element, color, ...box } of covers) {
    changes.cover(scene.app.document, box, color);
    // Letters and children may reach out of the box.
    if (color === MASK_COLOR) changes.setStyle(element, { opacity: '0' });
  }
  return covers.map(({ x, y, width, height }) => ({ x, y, width, height }));
}
