/** A driver's window has a function by this name, which a page of the same origin calls with its own window. */
export const ATTACH_HOOK = 'leylandAttach';

/** A page has a function by this name, which pauses its timers and returns the function that resumes them. */
export const PAUSE_HOOK = 'leylandPauseTimers';

/** What a page of another origin tells the top page. */
export type ProbeMessage = { leylandProbe: true } & (
  | { type: 'start'; url: string }
  | { type: 'leave' }
  /** Sent only while no driver of the page's origin is there to see it. */
  | { type: 'error'; message: string; stack: string }
);
