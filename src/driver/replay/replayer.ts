import type { Conditions } from '../../protocol/recording.ts';
import { type RecordedSocket, unrecordedMessage } from '../../protocol/replay.ts';
import type { Driver } from '../driver.ts';
import { usageError } from '../errors/command-error.ts';
import type { PageWindow } from '../frames/frames.ts';
import { dropPartingRequests } from './drop-parting-requests.ts';
import { RecordedWorld } from './recorded-world.ts';
import { readReplayArguments } from './replay-options.ts';
import { replaySockets, takeSocket } from './replayed-socket.ts';

interface TestReplay {
  sockets: RecordedSocket[];
  live: string[];
  failsOnUnrecorded: boolean;
  world?: RecordedWorld;
}

const SHARED_WORKER_WARNING =
  'The page has started a shared worker, whose requests `cy.replayHar()` cannot answer or hold back. They go to their servers.';

function onSharedWorker(win: PageWindow, listener: () => void): void {
  if (!win.SharedWorker) return;
  win.SharedWorker = new Proxy(win.SharedWorker, {
    construct(Native, args, newTarget) {
      listener();
      return Reflect.construct(Native, args, newTarget) as SharedWorker;
    },
  });
}

/** The page's share of `cy.replayHar()`, which lasts for one test. */
export class Replayer {
  readonly #driver: Driver;
  readonly #guarded = new WeakSet<Document>();
  #current: TestReplay | undefined;

  constructor(driver: Driver) {
    this.#driver = driver;
    const { lifecycle, callbacks, host } = driver;
    callbacks.noteUnrecorded = (request) => this.#noteUnrecorded(request);
    lifecycle.onAppWindow((win) => {
      this.#guard(win);
      this.#current?.world?.enter(win);
    });
    lifecycle.afterTest(() => this.#current?.world?.end());
    // By now the last test's page has gone, and has sent what it sends on leaving.
    lifecycle.beforeTest(async () => {
      if (this.#current) await host.stopReplay();
      this.#current = undefined;
    });
  }

  async replayHar(path: unknown, options: unknown): Promise<undefined> {
    const { frames, host, log, request, test } = this.#driver;
    const { file, live, asRecorded, onUnrecorded, log: isLogged } = readReplayArguments(path, options);
    const { signal } = test;
    log.start({ message: file, hidden: !isLogged });
    if (asRecorded && (request.testingType !== 'e2e' || this.#current?.world)) {
      throw usageError('`cy.replayHar()` takes `asRecorded` only in a page spec, and once in a test.');
    }
    const isFirst = !this.#current;
    const current = (this.#current ??= { sockets: [], live: [], failsOnUnrecorded: false });
    const started = await host.startReplay({ file, live, asRecorded, isFirst }).catch((error: Error) => {
      throw usageError(`\`cy.replayHar()\` failed: ${error.message}`);
    });
    signal.throwIfAborted();
    current.sockets.push(...started.sockets);
    current.live.push(...live);
    current.failsOnUnrecorded ||= onUnrecorded === 'fail';
    if (frames.readableAppDocument) this.#guard(frames.appWindow);
    if (started.conditions) await this.#restore(current, started.conditions);
    return undefined;
  }

  async advance(ms: unknown): Promise<undefined> {
    this.#driver.log.start();
    if (typeof ms !== 'number' || !Number.isFinite(ms) || ms < 0) {
      throw usageError('`cy.advance()` takes a number of milliseconds.');
    }
    const world = this.#current?.world;
    if (!world)
      throw usageError('`cy.advance()` needs a `cy.replayHar(file, { asRecorded: true })` before it.');
    await world.clock.advance(ms);
    return undefined;
  }

  async #restore(current: TestReplay, conditions: Conditions): Promise<void> {
    current.world = new RecordedWorld(this.#driver, conditions);
    await current.world.begin();
  }

  /** The browser lets the host hold back every request but these. */
  #guard(win: PageWindow): void {
    if (!this.#current || this.#guarded.has(win.document)) return;
    this.#guarded.add(win.document);
    if (this.#driver.request.browser.family === 'firefox') dropPartingRequests(win);
    onSharedWorker(win, () => this.#current && this.#driver.warn(SHARED_WORKER_WARNING));
    replaySockets(win, (url) => {
      const current = this.#current;
      const { minimatch } = this.#driver.Cypress as unknown as {
        minimatch(path: string, glob: string): boolean;
      };
      const isLive = (glob: string): boolean =>
        minimatch(url.pathname, glob) || minimatch(url.origin + url.pathname, glob);
      if (!current || current.live.some(isLive)) return 'live';
      const recorded = takeSocket(current.sockets, url);
      if (recorded) return recorded;
      this.#driver.warn(unrecordedMessage(`WebSocket ${url.href}`));
      this.#noteUnrecorded(`WebSocket ${url.href}`);
      return undefined;
    });
  }

  #noteUnrecorded(request: string): void {
    const { log, test } = this.#driver;
    if (!this.#current || !test.isRunning) return;
    log.start({ name: 'not recorded', message: request, event: true }).end();
    if (this.#current.failsOnUnrecorded) test.fail(usageError(unrecordedMessage(request)));
  }
}
