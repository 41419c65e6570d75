import picomatch from 'picomatch';
import {
  type InnerSocketRules,
  type RecordedSocket,
  UNRECORDED_SOCKET_BINDING,
} from '../../protocol/replay.ts';
import { ASSET_PATH } from '../../protocol/rpc.ts';
import type { CdpSession } from '../browser/chromium/cdp-session.ts';
import { readAsset } from '../server/assets.ts';

/** The target has gone, or is about to. */
const ignore = (): undefined => undefined;

/**
 * Replays the WebSockets of workers and inner frames, as the browser lets nobody hold a socket back. It has a session
 * of its own on the page, so that leaving that session undoes everything.
 */
export class InnerSockets {
  readonly #page: CdpSession;
  readonly #onUnrecorded: (url: string) => void;
  readonly #rules: InnerSocketRules = { sockets: [], live: [] };
  readonly #subscriptions: (() => void)[] = [];
  #sessionId: string | undefined;
  #scriptId: string | undefined;
  #source = '';

  constructor(page: CdpSession, onUnrecorded: (url: string) => void) {
    this.#page = page;
    this.#onUnrecorded = onUnrecorded;
  }

  async add(sockets: RecordedSocket[], live: string[]): Promise<void> {
    this.#rules.sockets.push(...sockets);
    this.#rules.live.push(...live.map((glob) => picomatch.makeRe(glob, { dot: true }).source));
    const bundle = String((await readAsset(`${ASSET_PATH}inner-sockets.js`))?.body);
    this.#source = `((rules) => {\n${bundle}\n})(${JSON.stringify(this.#rules)})`;

    const cdp = this.#page.session(this.#sessionId ?? (await this.#attach()));
    const outdated = this.#scriptId;
    const [added] = await Promise.all([
      cdp.send('Page.addScriptToEvaluateOnNewDocument', { source: this.#source }),
      outdated && cdp.send('Page.removeScriptToEvaluateOnNewDocument', { identifier: outdated }),
    ]);
    this.#scriptId = added.identifier;
  }

  async stop(): Promise<void> {
    for (const unsubscribe of this.#subscriptions.splice(0)) unsubscribe();
    const sessionId = this.#sessionId;
    if (sessionId) await this.#page.session().send('Target.detachFromTarget', { sessionId }).catch(ignore);
  }

  async #attach(): Promise<string> {
    const { targetId } = (await this.#page.send('Target.getTargetInfo')).targetInfo;
    const { sessionId } = await this.#page
      .session()
      .send('Target.attachToTarget', { targetId, flatten: true });
    this.#sessionId = sessionId;
    const cdp = this.#page.session(sessionId);
    await Promise.all([cdp.send('Page.enable'), this.#watch(cdp)]);
    return sessionId;
  }

  /** Hears of the unrecorded sockets of a page or a worker, and of the workers that it starts. */
  #watch(cdp: CdpSession): Promise<unknown> {
    this.#subscriptions.push(
      cdp.on('Runtime.bindingCalled', ({ payload }) => this.#onUnrecorded(payload)),
      cdp.on('Target.attachedToTarget', ({ sessionId }) => this.#enterWorker(cdp.session(sessionId))),
    );
    return Promise.all([
      cdp.send('Runtime.enable'),
      cdp.send('Runtime.addBinding', { name: UNRECORDED_SOCKET_BINDING }),
      cdp.send('Target.setAutoAttach', {
        autoAttach: true,
        flatten: true,
        waitForDebuggerOnStart: true,
        // The browser holds a service worker back even if it is not listed.
        filter: [{ type: 'worker' }, { type: 'service_worker' }],
      }),
    ]);
  }

  /** A worker takes these in order, and runs its own script after the last. */
  #enterWorker(cdp: CdpSession): void {
    Promise.all([
      this.#watch(cdp),
      cdp.send('Runtime.evaluate', { expression: this.#source }),
      cdp.send('Runtime.runIfWaitingForDebugger'),
    ]).catch(ignore);
  }
}
