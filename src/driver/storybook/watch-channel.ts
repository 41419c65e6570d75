import { type Channel, CHANNEL_GLOBAL, type ReportedError } from './internals.ts';
import { storyError } from './story-error.ts';

/** Gives the page's channel to `use` as soon as there is one, so that no event is missed. */
export function onChannel(win: Window, use: (channel: Channel) => void): void {
  let channel = Reflect.get(win, CHANNEL_GLOBAL) as Channel | undefined;
  if (channel) return use(channel);
  const seen = new WeakSet<Channel>();
  Object.defineProperty(win, CHANNEL_GLOBAL, {
    configurable: true,
    get: () => channel,
    set(next: Channel | undefined) {
      channel = next;
      if (!next || seen.has(next)) return;
      seen.add(next);
      use(next);
    },
  });
}

interface Finish {
  reporters?: { type: string; status: string }[];
}

/** Storybook catches what a story throws, and tells of it only on its channel. */
export function onStoryFailure(channel: Channel, fail: (error: Error) => void): void {
  const report = (when: string) => (error: ReportedError) => fail(storyError(when, error));
  channel.on('configError', report("Storybook's preview could not start"));
  channel.on('playFunctionThrewException', report("The story's play function failed"));
  channel.on('storyThrewException', report('The story failed to render'));
  channel.on('storyErrored', ({ title, description }: { title: string; description: string }) =>
    fail(storyError('The story failed to render', `${title}\n${description}`)),
  );
  channel.on('storyMissing', (id?: string) => {
    if (id) fail(new Error(`Storybook could not load the story \`${id}\`.`));
  });
  channel.on('storyFinished', ({ reporters = [] }: Finish) => {
    // Accessibility has a check of its own, which runs only when asked for.
    const failed = reporters.find(({ type, status }) => status === 'failed' && type !== 'a11y');
    if (failed) fail(new Error(`The story's \`${failed.type}\` report failed.`));
  });
}

/**
 * Since version 9, Storybook ends each render with a pause of 100 ms or more for animations, which a fake clock
 * never ends. It leaves the pause out if the document cannot list its animations, and asks before the next microtask.
 */
export function skipAnimationPause(win: Window): void {
  const { prototype } = win.window.Document;
  const method = Object.getOwnPropertyDescriptor(prototype, 'getAnimations');
  if (!method) return;
  Reflect.deleteProperty(prototype, 'getAnimations');
  queueMicrotask(() => Object.defineProperty(prototype, 'getAnimations', method));
}
