import type { PageWindow } from '../frames/frames.ts';
import type { PrivateContent } from './private-content.ts';
import type { Timeline } from './timeline.ts';

/** What each watcher of a window gets. */
export interface Watch {
  win: PageWindow;
  timeline: Timeline;
  content: PrivateContent;
  signal: AbortSignal;
  /** Hears an event before the page does, with its innermost target. */
  on<Type extends keyof WindowEventMap>(
    type: Type,
    listener: (event: WindowEventMap[Type], target: HTMLElement) => void,
  ): void;
  /** Also listens inside a shadow root, for the events that do not leave it. */
  enter(root: ShadowRoot): void;
}

const STAY_IN_THEIR_TREE = new Set(['change', 'scroll', 'toggle']);

export function createWatch(basics: Omit<Watch, 'on' | 'enter'>): Watch {
  const options = { capture: true, passive: true, signal: basics.signal };
  const inner: [string, EventListener][] = [];
  return {
    ...basics,
    on(type, listener) {
      const handle = (event: Event): void => {
        try {
          listener(event as never, event.composedPath()[0] as HTMLElement);
        } catch (error) {
          // The page's own error handling must not see the recorder's faults.
          console.warn(`Leyland could not record a ${type} event.`, error);
        }
      };
      basics.win.addEventListener(type, handle, options);
      if (STAY_IN_THEIR_TREE.has(type)) inner.push([type, (event) => void (event.composed || handle(event))]);
    },
    enter(root) {
      for (const [type, handle] of inner) root.addEventListener(type, handle, options);
    },
  };
}
