import { describeElement } from '../../dom/describe.ts';
import { isScrollable } from '../../dom/traits.ts';
import { ancestorsOf, containsDeep, deepElementFromPoint, firstBoxOf, isPageRoot } from '../../dom/tree.ts';
import { CommandError } from '../../errors/command-error.ts';
import { viewOf } from '../pointer/view.ts';
import { pointOn, type Aim } from './coordinates.ts';

const FORCE_HINT = 'Fix this, or pass `{ force: true }` to skip the check.';

type ScrollListener = (container: Element | Window) => void;

function quoted(element: Element): string {
  return `\n\n\`${describeElement(element)}\`\n\n`;
}

function hitAt(element: Element, aim: Aim): Element | null {
  const { x, y } = pointOn(element, aim);
  return deepElementFromPoint(element.ownerDocument, x, y);
}

/** Slotted text reports its shadow host as the element at the point. */
function reaches(element: Element, hit: Element): boolean {
  return containsDeep(element, hit) || element.getRootNode() === hit.shadowRoot;
}

function pinnedBoxOf(element: Element): Element | undefined {
  if (isPageRoot(element)) return undefined;
  return [element, ...ancestorsOf(element)].find((each) =>
    ['fixed', 'sticky'].includes(getComputedStyle(each).position),
  );
}

/** Scrolls each container back, outermost first, until the element comes out from under fixed and sticky boxes. */
function scrollClear(
  element: Element,
  aim: Aim,
  firstCover: Element,
  onScroll: ScrollListener,
): Element | undefined {
  const containers = [viewOf(element), ...ancestorsOf(element).filter(isScrollable).toReversed()];
  for (const container of containers) {
    const passed = new Set<Element>();
    let cover: Element | undefined = firstCover;
    while (cover && !passed.has(cover)) {
      passed.add(cover);
      const { width, height } = firstBoxOf(cover);
      onScroll(container);
      container.scrollBy({ left: -width, top: -height, behavior: 'instant' });
      const hit = hitAt(element, aim);
      if (hit === null) return undefined;
      if (reaches(element, hit)) return hit;
      cover = pinnedBoxOf(hit);
    }
  }
  return undefined;
}

function ignoresPointer(element: Element): boolean {
  return getComputedStyle(element).pointerEvents === 'none';
}

export function ensureTakesPointer(element: Element, commandName: string): void {
  if (!ignoresPointer(element)) return;
  let source = element;
  for (const ancestor of ancestorsOf(element)) {
    if (!ignoresPointer(ancestor)) break;
    source = ancestor;
  }
  const origin = source === element ? '.\n\n' : `, inherited from this element:${quoted(source)}`;
  throw new CommandError(
    `\`cy.${commandName}()\` failed because this element:${quoted(element)}` +
      `has CSS \`pointer-events: none\`${origin}${FORCE_HINT}`,
  );
}

/**
 * Gives the innermost element at the aimed point, which must be the element or lie inside it.
 * It scrolls only if given a listener for that.
 */
export function ensureUncovered(
  element: Element,
  aim: Aim,
  commandName: string,
  onScroll?: ScrollListener,
): Element {
  const hit = hitAt(element, aim);
  if (hit && reaches(element, hit)) return hit;
  const cover = hit && pinnedBoxOf(hit);
  const uncovered = cover && onScroll && scrollClear(element, aim, cover, onScroll);
  if (uncovered) return uncovered;

  const isOutOfView = !hitAt(element, aim);
  const problem = isOutOfView ? 'the center of this element is hidden from view' : 'this element';
  const culprit = hit
    ? `${isOutOfView ? 'In view, it ' : ''}is being covered by another element:${quoted(hit)}`
    : '';
  throw new CommandError(
    `\`cy.${commandName}()\` failed because ${problem}:${quoted(element)}${culprit}${FORCE_HINT}`,
  );
}
