import type { Watch } from './listen.ts';

export type IsEcho = (event: Event) => boolean;

const CAUSES = [
  'pointerdown',
  'mousedown',
  'pointerup',
  'mouseup',
  'click',
  'keydown',
  'keyup',
  'input',
  'change',
  'submit',
  'focusin',
  'focusout',
] as const;
const SUBMITS_ON_ENTER = 'input:not([type=submit], [type=button], [type=reset], [type=image])';

/**
 * Tells the events that follow from a step that is recorded already, and that a replay causes by itself: those that
 * the page's handlers fire, and the click that the browser gives a label's field or, on Enter, a form's button.
 */
export function watchEchoes({ on, win }: Watch): IsEcho {
  const startTimer = win.setTimeout.bind(win);
  let underWay: Event[] = [];
  let gesture: Event | undefined;

  function beginGesture(event: Event): void {
    gesture = event;
    startTimer(() => gesture === event && (gesture = undefined));
  }

  for (const type of CAUSES) {
    on(
      type,
      (event) => (underWay = [...underWay.filter(({ eventPhase }) => eventPhase !== Event.NONE), event]),
    );
  }
  on('pointerdown', () => (gesture = undefined));
  on('pointerup', beginGesture);
  on('click', (event) => gesture ?? beginGesture(event));
  on('keydown', (event, target) => {
    gesture = undefined;
    if (event.key === 'Enter' && target.matches(SUBMITS_ON_ENTER)) beginGesture(event);
  });
  on('keyup', () => (gesture = undefined));

  return (event) =>
    underWay.some((other) => other !== event && other.eventPhase !== Event.NONE) ||
    (event.isTrusted && gesture !== undefined && gesture !== event);
}
