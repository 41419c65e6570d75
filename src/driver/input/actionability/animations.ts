import { parentOf } from '../../dom/tree.ts';

const KEYFRAME_SETTINGS = /^(offset|computedOffset|easing|composite)$/;
const PAINT_ONLY =
  /^(opacity|color|visibility|fill|stroke|background|outline|mask|filter|backdropFilter)|(Color|Shadow|Radius)$/;
const TRANSFORMS = /^(transform|translate|rotate|scale|perspective)/;

/** The element and every box that it is drawn inside, slots included. */
function carriersOf(element: Element): Element[] {
  const carriers: Element[] = [];
  for (let each: Element | null = element; each; each = each.assignedSlot ?? parentOf(each))
    carriers.push(each);
  return carriers;
}

function canMove(animation: Animation, carriers: Element[]): boolean {
  const effect = animation.effect as KeyframeEffect | null;
  if (animation.playState !== 'running' || !effect?.target) return false;
  // A transform moves only what it carries; a change of layout can push anything.
  const carries = !effect.pseudoElement && carriers.includes(effect.target);
  return effect
    .getKeyframes()
    .flatMap((keyframe) => Object.keys(keyframe))
    .some(
      (property) =>
        !KEYFRAME_SETTINGS.test(property) &&
        !PAINT_ONLY.test(property) &&
        (carries || !TRANSFORMS.test(property)),
    );
}

/** The running CSS animations, transitions and Web Animations that could change the element's place. */
export function animationsMoving(element: Element): Animation[] {
  const carriers = carriersOf(element);
  const roots = new Set(carriers.map((each) => each.getRootNode() as Document | ShadowRoot));
  return [...roots]
    .flatMap((root) => root.getAnimations())
    .filter((animation) => canMove(animation, carriers));
}

/** SVG's own animations are not listed by `getAnimations`. */
export function hasSvgAnimation(element: Element): boolean {
  return Boolean(element.closest('svg')?.querySelector('animate, animateMotion, animateTransform'));
}

/** Milliseconds since the animation began. */
export function ageOf({ startTime, timeline }: Animation): number {
  if (startTime === null) return 0;
  // A scroll-driven animation has no age.
  return typeof startTime === 'number' ? Number(timeline?.currentTime) - startTime : Infinity;
}
