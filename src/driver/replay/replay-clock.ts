import type { Clock } from '@sinonjs/fake-timers';
import type { Driver } from '../driver.ts';
import type { PageWindow } from '../frames/frames.ts';
import { observeCalls } from '../frames/observe-calls.ts';
import type { Command } from '../queue/command.ts';
import { nextFrame, now } from '../timers.ts';

/** `performance` is not among them, as its fake would lose the entries that apps read. */
const FAKED = [
  ...['Timeout', 'Interval'].flatMap((kind) => [`set${kind}`, `clear${kind}`]),
  ...['AnimationFrame', 'IdleCallback'].flatMap((kind) => [`request${kind}`, `cancel${kind}`]),
  'Date',
  'Intl',
];
/** How much of the page's time a key or a click takes. */
const GESTURE_TIME = 16;
/** A command that has waited this long is waiting for a timer that the spec does not allow for. */
const RETRY_GRACE = 500;
/** So many timers in a row are an animation, whose frames seldom load code. */
const CLOSELY_WATCHED_TURNS = 30;
const MOST_TURNS_IN_AN_INSTANT = 50;
const MOST_ROUNDS_OF_REQUESTS = 30;
const LONGEST_AWAITED_ANIMATION = 1000;

/**
 * The page's time in a replay. It passes only when the spec says so, timer by timer, and stands still while a
 * request is under way, so that a step shows the same on a busy machine as on an idle one.
 */
export class ReplayClock {
  readonly #driver: Driver;
  readonly #stopped = new AbortController();
  #page: { win: PageWindow; clock: Clock } | undefined;
  /** The time while no page of the app is shown. */
  #restingTime: number;
  #hasAsked = false;
  #requestCount = 0;

  constructor(driver: Driver, start: number) {
    this.#driver = driver;
    this.#restingTime = start;
  }

  get #time(): number {
    return this.#page?.clock.now ?? this.#restingTime;
  }

  start(): void {
    const { commands, cy } = this.#driver;
    commands.now('clock', undefined, this.#restingTime, FAKED, { log: false });
    let followedUntil = 0;
    cy.on('command:start', (command: Command) => {
      followedUntil = now() + RETRY_GRACE;
      const [first] = command.get('args');
      if (command.get('name') === 'wait' && typeof first === 'number') this.#tick(first);
    });
    cy.on('command:retry', () => {
      const elapsed = Math.floor(now() - followedUntil);
      if (elapsed <= 0) return;
      followedUntil += elapsed;
      this.#tick(elapsed);
    });
  }

  /** Takes over a page on which `cy.clock()` has just been installed. */
  enter(win: PageWindow): void {
    const clock = Reflect.get(win.setTimeout, 'clock') as Clock | undefined;
    if (!clock) return;
    clock.setSystemTime(this.#time);
    this.#page = { win, clock };
    const { signal } = this.#stopped;
    const elapsed = (): number => clock.performance.now();
    win.performance.now = elapsed;
    // Frameworks drop an event that seems older than its listener.
    Object.defineProperty(win.Event.prototype, 'timeStamp', { get: elapsed, configurable: true });
    win.addEventListener('mousedown', () => this.#tick(1), { capture: true, signal });
    win.addEventListener('keyup', () => this.#tick(GESTURE_TIME), { capture: true, signal });
    // What comes next may be of another origin, or the browser's page for an error.
    win.addEventListener('pagehide', () => this.#leave(clock), { signal });
    const noteRequest = (): boolean => (this.#hasAsked = true);
    observeCalls(win, 'fetch', noteRequest);
    observeCalls(win.XMLHttpRequest.prototype, 'send', noteRequest);
  }

  stop(): void {
    this.#stopped.abort();
  }

  async advance(ms: number): Promise<void> {
    const { activity, queue, test } = this.#driver;
    const { signal } = test;
    await this.#comeToRest();
    const goal = this.#time + Math.round(ms);
    for (let turn = 0, turnsAtOnce = 0; this.#page && this.#time < goal; turn++) {
      const before = this.#time;
      this.#runNextTimer(goal);
      turnsAtOnce = this.#time === before ? turnsAtOnce + 1 : 0;
      // Browsers, too, slow a chain of zero delays down.
      if (turnsAtOnce > MOST_TURNS_IN_AN_INSTANT) this.#tick(4);
      await activity.settle(0);
      if (this.#hasAsked || queue.waitUntilStable()) await this.#comeToRest();
      else if (turn < CLOSELY_WATCHED_TURNS && (await this.#hasLoadedMore())) await this.#comeToRest();
      signal.throwIfAborted();
    }
    await this.#comeToRest();
    signal.throwIfAborted();
  }

  #leave(clock: Clock): void {
    if (this.#page?.clock !== clock) return;
    this.#restingTime = clock.now;
    this.#page = undefined;
  }

  #runNextTimer(goal: number): void {
    this.#withClock((clock) => {
      const limit = clock.setTimeout(() => {}, goal - clock.now);
      try {
        clock.next();
      } finally {
        clock.clearTimeout(limit);
      }
    });
  }

  #tick(ms: number): void {
    this.#withClock((clock) => clock.tick(ms));
  }

  /** An error in a timer is the page's own, as it would be under a real clock. */
  #withClock(work: (clock: Clock) => void): void {
    const page = this.#page;
    if (!page || this.#stopped.signal.aborted) return;
    try {
      work(page.clock);
    } catch (error) {
      page.win.reportError(error);
    }
  }

  /** Waits for the open requests, and says whether any has begun or ended since the last call. */
  async #hasLoadedMore(): Promise<boolean> {
    const before = this.#requestCount;
    this.#requestCount = await this.#driver.host.awaitRequests();
    return this.#requestCount !== before;
  }

  /** The end of a transition may start a timer. */
  #isAnimating(): boolean {
    const animations = this.#driver.frames.readableAppDocument?.getAnimations() ?? [];
    return animations.some(
      ({ playState, effect }) =>
        playState === 'running' && Number(effect?.getComputedTiming().endTime) <= LONGEST_AWAITED_ANIMATION,
    );
  }

  /** Lets all happen that needs no timer: loads, responses, renders, observers and transitions. */
  async #comeToRest(): Promise<void> {
    const { activity, queue } = this.#driver;
    for (let round = 0; round < MOST_ROUNDS_OF_REQUESTS; round++) {
      this.#hasAsked = false;
      await queue.waitUntilStable();
      const deadline = now() + 2 * LONGEST_AWAITED_ANIMATION;
      let wasAnimating: boolean;
      do {
        wasAnimating = this.#isAnimating();
        await nextFrame();
        await activity.settle(0);
      } while ((wasAnimating || this.#isAnimating()) && now() < deadline);
      if (!(await this.#hasLoadedMore()) && !this.#hasAsked && !queue.waitUntilStable()) return;
    }
  }
}
