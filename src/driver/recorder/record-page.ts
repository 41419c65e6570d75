import type { Conditions } from '../../protocol/recording.ts';
import type { PageWindow } from '../frames/frames.ts';
import { seedMath } from '../replay/seeded-random.ts';
import { createWatch, type Watch } from './listen.ts';
import { PrivateContent } from './private-content.ts';
import { type Send, Timeline } from './timeline.ts';
import { watchClicks } from './watch-clicks.ts';
import { watchEchoes } from './watch-echoes.ts';
import { watchFields } from './watch-fields.ts';
import { watchKeys } from './watch-keys.ts';
import { watchNavigation } from './watch-navigation.ts';
import { watchScreen } from './watch-screen.ts';
import { watchResizes, watchScrolls } from './watch-scrolls.ts';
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
  const { timeZone } = Intl.DateTimeFormat().resolvedOptions();
  return {
    url: location.href,
    now: Date.now(),
    timeZone: timeZone && timeZone !== 'Etc/Unknown' ? timeZone : 'UTC',
    locale: /^[a-z]{2,3}(-\w+)*/.exec(navigator.language)?.[0] ?? 'en-US',
    seed,
    viewport: { width: innerWidth, height: innerHeight },
    localStorage: readStorage(localStorage),
    sessionStorage: readStorage(sessionStorage),
    cookies: readCookies(),
  };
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
  watchResizes(watch);
  watchWindow(watch);
  watchStreams(send);
}
