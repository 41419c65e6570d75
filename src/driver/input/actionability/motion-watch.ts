import { ancestorsOf } from '../../dom/tree.ts';
import type { Driver } from '../../driver.ts';
import { nextFrame, now, sleep } from '../../timers.ts';
import { viewOf } from '../pointer/view.ts';
import { ageOf, animationsMoving, hasSvgAnimation } from './animations.ts';
import { distanceBetween, toPagePoint, type Point } from './coordinates.ts';

export type Motion = 'still' | 'moving' | 'unknown';

const FRAME_MS = 17;
/** A script that animates has its next step due within this time. */
const SCRIPT_STEP_MS = 2 * FRAME_MS;
/** An eased animation barely moves at first. Cypress's own delays let it look no sooner than this. */
const WARM_UP_MS = 80;

interface Sample {
  place: Point;
  time: number;
  /** Whether a frame's time has passed since, with a frame drawn in it. */
  isRipe: boolean;
}

/** Scrolling the page moves nothing, except a sticky element, which stays put in the viewport instead. */
function placeOf(element: Element, point: Point): Point {
  const isSticky = [element, ...ancestorsOf(element)].some(
    (each) => getComputedStyle(each).position === 'sticky',
  );
  return isSticky ? point : toPagePoint(point, viewOf(element));
}

/**
 * Tells whether an action's target is moving. Measuring takes a frame, so it is done only when something in the page
 * could move the element: an animation, a script with work pending, or a scroll that the page has not yet heard of.
 */
export class MotionWatch {
  readonly #driver: Driver;
  readonly #threshold: number;
  readonly #startedAt = now();
  #sample?: Sample;
  #measured: Motion = 'unknown';
  #isScrollUnannounced = false;

  constructor(driver: Driver, threshold: number) {
    this.#driver = driver;
    this.#threshold = threshold;
  }

  /** Scroll events come with the next frame, and would otherwise arrive after the action and undo it. */
  noteScroll(): void {
    this.#isScrollUnannounced = true;
    void nextFrame().then(() => {
      this.#isScrollUnannounced = false;
      this.#driver.activity.wake();
    });
  }

  observe(element: Element, point: Point): Motion {
    const animations = animationsMoving(element);
    const canMove =
      this.#isScrollUnannounced ||
      animations.length > 0 ||
      hasSvgAnimation(element) ||
      this.#driver.activity.isBusy(SCRIPT_STEP_MS);
    if (!canMove) return 'still';

    const measured = this.#measure(
      placeOf(element, point),
      Number(element.ownerDocument.timeline.currentTime),
    );
    // Only at first: a progress bar may start new transitions for ever.
    const isWarmingUp =
      now() - this.#startedAt < WARM_UP_MS && animations.some((each) => ageOf(each) < WARM_UP_MS);
    return isWarmingUp && measured === 'still' ? 'unknown' : measured;
  }

  #measure(place: Point, time: number): Motion {
    const last = this.#sample;
    if (last) {
      // Taken per frame, so that a slow machine does not make a slow animation look fast.
      const frames = Math.max(1, (time - last.time) / FRAME_MS);
      if (distanceBetween(last.place, place) / frames > this.#threshold) this.#measured = 'moving';
      else if (last.isRipe) this.#measured = 'still';
    }
    if (!last || last.isRipe) {
      const sample: Sample = { place, time, isRipe: false };
      void Promise.all([nextFrame(), sleep(FRAME_MS - 1)]).then(() => {
        sample.isRipe = true;
        this.#driver.activity.wake();
      });
      this.#sample = sample;
    }
    return this.#measured;
  }
}
