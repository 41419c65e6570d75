import type { Conditions } from '../../protocol/recording.ts';
import type { PageWindow } from '../frames/frames.ts';
import { seedMath } from '../replay/seeded-random.ts';
import { createWatch, type Watch } from './listen.ts';
import { PrivateContent } from './private-content.ts';
import { type Send, Timeline } from './timeline.ts';
import { watchClicks } from './watch-clicks.ts';
import { watchFields } from './watch-fields.ts';
import { watchKeys } from './watch-keys.ts';
import { watchNavigation } from './watch-navigation.ts';
import { watchScreen } from './watch-screen.ts';
import { watchScrolls } from './watch-scrolls.ts';
import { watchStreams } from './watch-streams.ts';

/** The recorder's own key in session storage. */
export const STATE_KEY = 'leyland:recorder';

export interface PageRecording {
  seed: number;
  /** How many pages of this visit have come before. */
  pageNumber: number;
  send: Send;
  signal: AbortSignal;
}

export function readCookies(): Record<string, string> {
  const pairs = document.cookie.split('; ').map((pair) => /^([^=]*)=(.*)$/.exec(pair)?.slice(1));
  return Object.fromEntries(pairs.filter((pair) => pair !== undefined)) as Record<string, string>;
}

function readStorage(storage: Storage): Record<string, string> {
  const keys = Array.from({ length: storage.length }, (_, index) => storage.key(index)!);
  return Object.fromEntries(
    keys
      .filter((key) => key !== STATE_KEY)
      .sort()
      .map((key) => [key, storage.getItem(key)!]),
  );
}

function readConditions(seed: number): Conditions {
  return {
    url: location.href,
    now: Date.now(),
    timeZone: Intl.DateTimeFormat().resolvedOptions().timeZone,
    locale: navigator.language.replace(/@.*/, ''),
    seed,
    viewport: { width: innerWidth, height: innerHeight },
    localStorage: readStorage(localStorage),
    sessionStorage: readStorage(sessionStorage),
    cookies: readCookies(),
  };
}

/**
 * Gives a test of whether the event at hand follows from a step that is recorded already: the click that Enter gives
 * a form's button, that a label gives its field, or that a handler gives anything. A replay causes these by itself.
 */
function watchEchoes({ on, win }: Watch): () => boolean {
  let [cause, isInStep] = [undefined as Event | undefined, false];
  const startTimer = win.setTimeout.bind(win);
  function begin(event: Event): void {
    if (isInStep && !event.isTrusted) return;
    // The browser gives a label's field a trusted click of its own.
    if (event.type === 'click' && isInStep) return;
    [cause, isInStep] = [event, true];
    startTimer(() => cause === event && (isInStep = false));
  }
  on('pointerup', begin);
  on('click', begin);
  on('input', (event) => event.isTrusted && begin(event));
  on('keydown', (event, target) => {
    isInStep = false;
    if (
      event.key === 'Enter' &&
      target.matches('input:not([type=submit], [type=button], [type=reset], [type=image])')
    )
      begin(event);
  });
  on('pointerdown', ({ isTrusted }) => isTrusted && (isInStep = false));
  return () => isInStep && cause !== win.event;
}

function watchWindow(watch: Watch): void {
  const isEcho = watchEchoes(watch);
  watchClicks(watch, isEcho);
  watchKeys(watch, watchFields(watch, isEcho));
  watchScrolls(watch);
  watchScreen(watch);

  const known = new WeakSet<Document>();
  const enterFrame = (frame: Element): void => {
    const inner = (frame as HTMLIFrameElement).contentDocument;
    if (!inner?.defaultView || known.has(inner)) return;
    known.add(inner);
    watchWindow(createWatch({ ...watch, win: inner.defaultView as PageWindow }));
  };
  const { document } = watch.win;
  document.addEventListener('load', ({ target }) => enterFrame(target as Element), {
    capture: true,
    signal: watch.signal,
  });
  document.querySelectorAll('iframe').forEach(enterFrame);
}

/** Records this page and its frames of the same origin, for `leyland record` and for the snippet alike. */
export function recordPage({ seed, pageNumber, send, signal }: PageRecording): void {
  const content = new PrivateContent((text) => send({ type: 'private', text }));
  const watch = createWatch({ win: window, timeline: new Timeline(send, content), content, signal });
  send({ type: 'conditions', conditions: readConditions(seed) });
  // What the visitor then acts on, such as a shuffled list, is the same in the replay.
  seedMath(window, seed, pageNumber);
  watchNavigation(watch);
  watchWindow(watch);
  watchStreams(send);
}
