import { dirname } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Conditions } from '../../protocol/recording.ts';
import { type ReplayRequest, type StartedReplay, unrecordedMessage } from '../../protocol/replay.ts';
import { messageOf, UserError } from '../errors/user-error.ts';
import type { Interception } from '../network/interception.ts';
import type { ServiceContext } from '../run/service.ts';
import { CodeMeter } from './coverage/code-meter.ts';
import { saveReach } from './coverage/reach-files.ts';
import { InnerSockets } from './inner-sockets.ts';
import { OpenRequests } from './open-requests.ts';
import { findHar, readHar } from './read-har.ts';
import { RecordedTraffic } from './recorded-traffic.ts';
import { ReplayLayer } from './replay-layer.ts';

/** Where the browser does not say which requests are open, a replayed answer takes less than this. */
const ANSWERING_TIME = 50;

/** The host's share of one test's replay. */
export class Replay {
  readonly #context: ServiceContext;
  readonly #interception: Interception;
  readonly #layer: ReplayLayer;
  readonly #innerSockets: InnerSockets | undefined;
  readonly #warnings = new Set<string>();
  #isReporting = true;
  #requests?: OpenRequests;
  #meter?: CodeMeter;
  #harFile = '';

  constructor(context: ServiceContext, interception: Interception) {
    this.#context = context;
    this.#interception = interception;
    this.#layer = new ReplayLayer({
      liveOrigin: () => context.topOrigin,
      isOwnUrl: (url) => context.isOwnUrl(url),
      warn: (message) => this.#warn(message),
      onUnrecorded: (request) => this.#noteUnrecorded(request),
    });
    const { cdp } = context.page;
    this.#innerSockets = cdp && new InnerSockets(cdp, (url) => this.#noteUnrecorded(`WebSocket ${url}`));
  }

  async add({ file, live, asRecorded }: ReplayRequest): Promise<StartedReplay> {
    const { project, spec, page } = this.#context;
    const { fixturesFolder } = project.config;
    const path = findHar(file, [dirname(spec.file.absolute), project.root, fixturesFolder || project.root]);
    const har = readHar(path);
    const conditions = asRecorded ? har.log._leyland?.conditions : undefined;
    if (asRecorded && !conditions) {
      throw new UserError(
        `${path} was not written by \`leyland record\`, so it cannot be replayed \`asRecorded\`.`,
      );
    }
    const traffic = new RecordedTraffic(har);
    this.#layer.add(traffic, live);
    await Promise.all([
      page.network.trackRequests(true),
      this.#interception.setLayer('replay', this.#layer),
      this.#innerSockets?.add(traffic.sockets, live),
    ]);
    if (conditions) {
      this.#harFile = path;
      await this.#restore(conditions);
    }
    return { conditions, sockets: traffic.sockets };
  }

  awaitRequests(): Promise<number> {
    return this.#requests?.untilIdle() ?? sleep(ANSWERING_TIME, 0);
  }

  async saveReach(isComplete: boolean): Promise<void> {
    const { project, spec, topOrigin } = this.#context;
    // The page's last words, sent as it is closed, were never part of the visit.
    this.stopReporting();
    try {
      const reach = isComplete ? await this.#meter?.read(topOrigin) : undefined;
      await saveReach(project, spec.file, this.#harFile, reach);
    } catch (error) {
      spec.warn(`The code that this recording reaches could not be noted: ${messageOf(error)}`);
    }
  }

  stopReporting(): void {
    this.#isReporting = false;
  }

  async stop(): Promise<void> {
    const { cdp } = this.#context.page;
    this.#requests?.close();
    await Promise.all([
      this.#interception.setLayer('replay', undefined),
      this.#innerSockets?.stop(),
      this.#meter?.stop(),
      this.#requests && cdp?.send('Emulation.setTimezoneOverride', { timezoneId: '' }),
      this.#requests && cdp?.send('Emulation.setLocaleOverride', {}),
    ]);
  }

  async #restore({ timeZone, locale }: Conditions): Promise<void> {
    const { page, browser, project } = this.#context;
    const { cdp } = page;
    if (!cdp)
      return this.#warn(
        `${browser.displayName} replays in this machine's time zone and locale, not the recorded ones.`,
      );
    this.#requests ??= new OpenRequests(cdp, project.config.pageLoadTimeout);
    this.#meter ??= new CodeMeter(cdp);
    await Promise.all([
      cdp.send('Emulation.setTimezoneOverride', { timezoneId: timeZone }),
      cdp.send('Emulation.setLocaleOverride', { locale }),
      this.#meter.start(),
    ]).catch((error: unknown) => {
      throw new UserError(
        `The browser cannot take the time zone ${timeZone} and the locale ${locale}: ${messageOf(error)}`,
      );
    });
  }

  #noteUnrecorded(request: string): void {
    this.#warn(unrecordedMessage(request));
    if (this.#isReporting) this.#context.driver.noteUnrecorded(request).catch(() => {});
  }

  #warn(message: string): void {
    if (this.#isReporting && !this.#warnings.has(message)) this.#context.spec.warn(message);
    this.#warnings.add(message);
  }
}
