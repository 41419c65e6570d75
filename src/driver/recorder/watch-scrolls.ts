import type { ElementQuery } from '../../protocol/element-query.ts';
import type { Step } from '../../protocol/recording.ts';
import type { Watch } from './listen.ts';

const SCROLLING_KEYS = /^(Arrow|Page|Home|End| $)/;
/** Scrolling goes on for a while after the wheel or the finger. */
const MOMENTUM = 1000;

export function watchScrolls({ on, timeline, win }: Watch): void {
  let run: { scroller: Node; target?: ElementQuery; step: Step } | undefined;
  let movedAt = -Infinity;
  const noteHand = (): number => (movedAt = Date.now());

  on('wheel', noteHand);
  on('touchmove', noteHand);
  on('keydown', ({ key }) => SCROLLING_KEYS.test(key) && noteHand());
  on('pointermove', ({ buttons }) => buttons > 0 && noteHand());
  on('scroll', (_event, scroller) => {
    const isWindow = scroller.nodeType === scroller.DOCUMENT_NODE;
    const [x, y] = (isWindow ? [win.scrollX, win.scrollY] : [scroller.scrollLeft, scroller.scrollTop]).map(
      Math.round,
    ) as [number, number];
    const byHand = Date.now() - movedAt < MOMENTUM;
    if (run?.scroller === scroller && timeline.isLast(run.step)) {
      run.step = timeline.revise(run.step, { type: 'scroll', target: run.target, x, y, byHand });
      return;
    }
    if (!byHand) timeline.noteEffect();
    // Pages go back to the top by themselves, and fields scroll to keep the caret in view.
    const followsCaret = timeline.last?.type === 'type' && timeline.age < 100;
    if ((!byHand && x + y === 0) || followsCaret || (!isWindow && scroller.matches('input'))) return;
    const frame = win === window ? null : win.frameElement;
    const element = isWindow ? frame : scroller;
    const target = element ? timeline.queryFor(element) : undefined;
    run = { scroller, target, step: timeline.add({ type: 'scroll', target, x, y, byHand }, true) };
  });
}

export function watchResizes({ on, timeline, win }: Watch): void {
  let [width, height] = [win.innerWidth, win.innerHeight];
  on('resize', () => {
    if (width === win.innerWidth && height === win.innerHeight) return;
    [width, height] = [win.innerWidth, win.innerHeight];
    const action = { type: 'resize', width, height } as const;
    if (timeline.last?.type === 'resize') timeline.revise(timeline.last, action);
    else timeline.add(action, true);
  });
}
