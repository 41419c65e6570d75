import { PAUSE_HOOK } from './probe-protocol.ts';

type Native = (...args: unknown[]) => unknown;

/**
 * Lets a screenshot hold back the page's timers and frame callbacks. This runs in the page itself, so
 * that an error in a callback is still reported to the page's window.
 */
export function makeTimersPausable(): void {
  const startTimer = setTimeout;
  const held = new Map<string, () => void>();
  let isPaused = false;

  function around(name: string, apply: (native: Native, self: unknown, args: unknown[]) => unknown): void {
    Reflect.set(window, name, new Proxy(Reflect.get(window, name) as Native, { apply }));
  }

  function wrap(kind: string, starters: string[], cancellers: string[]): void {
    for (const name of starters) {
      around(name, (native, self, [callback, ...rest]) => {
        if (typeof callback !== 'function') return native.call(self, callback, ...rest);
        const run = (...args: unknown[]): void => {
          if (isPaused) held.set(kind + String(id), () => run(...args));
          else callback.apply(window, args);
        };
        const id = native.call(self, run, ...rest);
        return id;
      });
    }
    for (const name of cancellers) {
      around(name, (native, self, args) => {
        held.delete(kind + String(args[0]));
        return native.apply(self, args);
      });
    }
  }

  function release(key: string): void {
    const run = held.get(key);
    held.delete(key);
    run?.();
  }

  function pause(): () => void {
    isPaused = true;
    return () => {
      isPaused = false;
      for (const key of held.keys()) startTimer(() => release(key));
    };
  }

  wrap('timer', ['setTimeout', 'setInterval'], ['clearTimeout', 'clearInterval']);
  wrap('frame', ['requestAnimationFrame'], ['cancelAnimationFrame']);
  Object.defineProperty(window, PAUSE_HOOK, { value: pause });
}
