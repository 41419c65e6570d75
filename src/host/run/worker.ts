import type { BrowserInfo } from '../../protocol/browser.ts';
import type { TestError } from '../../protocol/results.ts';
import type { Resume, SpecFile, SpecRequest } from '../../protocol/spec.ts';
import type { Bundler, PreparedSpec } from '../bundlers/bundler.ts';
import { LONG_STEP_FACTOR } from '../config/hang-timeout.ts';
import type { Project } from '../config/project.ts';
import type { RunOptions } from '../config/run-options.ts';
import { messageOf } from '../errors/user-error.ts';
import type { Plugins } from '../plugins/plugins.ts';
import type { Reporter } from '../reporters/reporter.ts';
import type { SpecResult } from '../results/run-result.ts';
import { SpecRecorder } from '../results/spec-recorder.ts';
import type { Server } from '../server/server.ts';
import type { SpecVideo } from '../video/spec-video.ts';
import type { Bail } from './bail.ts';
import { unlessAborted, withDeadline } from './deadline.ts';
import type { SharedBrowser } from './shared-browser.ts';
import { type SpecAttempt, Tab } from './tab.ts';
import { unpackError, unpackEvent } from './unpack-errors.ts';

/** What all workers of a run share. */
export interface RunContext {
  project: Project;
  options: RunOptions;
  reporter: Reporter;
  server: Server;
  browser: SharedBrowser;
  bundler: Promise<Bundler>;
  /** Ends the run at once. */
  abort: AbortController;
  /** Keeps a finished spec's page as it is, routes and all, until this resolves. */
  linger?(): Promise<void>;
}

const MAX_RESTARTS = 5;

const NEW_PAGE_TIMEOUT = 60_000;

/** Runs one spec at a time, on a tab that it keeps for as long as the tab is sound. */
export class Worker {
  readonly plugins: Plugins;
  readonly #run: RunContext;
  #bundler?: Bundler;
  #video?: SpecVideo;
  #tab?: Promise<Tab | undefined>;

  constructor(run: RunContext, plugins: Plugins) {
    this.#run = run;
    this.plugins = plugins;
    // If this fails, the first spec tries again and reports why.
    this.#tab = this.#openTab().catch(() => undefined);
  }

  /** Whatever goes wrong with the spec or its page is in the result. */
  async runSpec(spec: SpecFile, bail?: Bail): Promise<SpecResult> {
    const { project, reporter } = this.#run;
    const { signal } = this.#run.abort;
    const bundler = (this.#bundler ??= await this.#run.bundler);
    const recorderSettings = { projectRoot: project.root, reporter, sourceMapOf: bundler.sourceMapOf };

    for (let restarts = 0; ; restarts++) {
      const recorder = new SpecRecorder(spec, recorderSettings);
      const stop = new AbortController();
      let wantsRestart = false;
      const attempt: SpecAttempt = {
        file: spec,
        record(event) {
          bail?.record(spec, event);
          recorder.record(unpackEvent(event, bundler));
        },
        failuresLeft: () => bail?.failuresLeft ?? 1,
        snapshots: recorder.snapshots,
        addScreenshot: (screenshot) => recorder.addScreenshot(screenshot),
        warn: (message) => recorder.record({ type: 'warning', message }),
        restart() {
          wantsRestart = true;
          stop.abort(new Error('The spec had to start again too often, because its bundle kept changing.'));
        },
      };
      const interrupt = (): void => stop.abort(signal.reason);
      if (signal.aborted) interrupt();
      signal.addEventListener('abort', interrupt);
      const video = (this.#video = await this.#startVideo(attempt));
      let error = await this.#attempt(bundler, attempt, stop.signal);
      while (error && project.generatedSpecs && !stop.signal.aborted && recorder.failNextTest(error)) {
        error = recorder.resume && (await this.#attempt(bundler, attempt, stop.signal, recorder.resume));
      }
      signal.removeEventListener('abort', interrupt);
      if (!wantsRestart || restarts === MAX_RESTARTS || signal.aborted) {
        const file = await video?.save();
        return { ...(await recorder.finish(error)), video: file };
      }
      video?.discard();
    }
  }

  async end(): Promise<void> {
    const hasOwnPlugins = this.plugins !== this.#run.project.plugins;
    await Promise.all([this.#closeTab(), hasOwnPlugins && this.plugins.close()]);
  }

  async #startVideo({ file, warn }: SpecAttempt): Promise<SpecVideo | undefined> {
    const { project } = this.#run;
    if (!project.config.video || project.config.isInteractive) return undefined;
    return (await import('../video/spec-video.ts')).SpecVideo.start(project, file, warn);
  }

  async #closeTab(): Promise<void> {
    const tab = await this.#tab;
    this.#tab = undefined;
    await tab?.close();
  }

  async #attempt(
    bundler: Bundler,
    attempt: SpecAttempt,
    signal: AbortSignal,
    resume?: Resume,
  ): Promise<TestError | undefined> {
    let outdated: AbortSignal | undefined;
    try {
      const prepared = await unlessAborted(this.#prepare(bundler, attempt.file), signal);
      if ('error' in prepared) return prepared.error;
      outdated = prepared.outdated;
      outdated?.addEventListener('abort', attempt.restart);

      const tab = await this.#soundTab();
      await this.#video?.follow(tab.page);
      if (outdated?.aborted) attempt.restart();
      const request = this.#request(attempt.file, prepared.frameUrl, tab.browser);
      const { loadError } = await tab.run({ ...request, resume }, attempt, signal);
      this.#tab = (this.#run.linger?.().then(() => tab.cleanUp()) ?? tab.cleanUp()).then(
        () => tab,
        () => tab.close().then(() => undefined),
      );
      if (!loadError) return undefined;
      return (await bundler.explainLoadError?.(attempt.file, loadError)) ?? unpackError(loadError, bundler);
    } catch (error) {
      await this.#closeTab();
      return { name: 'Error', message: messageOf(error), stack: '' };
    } finally {
      outdated?.removeEventListener('abort', attempt.restart);
    }
  }

  #prepare(bundler: Bundler, spec: SpecFile): Promise<PreparedSpec> {
    const timeout = this.#run.project.config.hangTimeout * LONG_STEP_FACTOR;
    const message = `Bundling took over ${timeout}ms. If no plugin is stuck, raise \`hangTimeout\`.`;
    return withDeadline(bundler.prepare(spec), timeout, message);
  }

  async #soundTab(): Promise<Tab> {
    const kept = await this.#tab;
    if (kept && !kept.isSpoiled) return kept;
    await this.#closeTab();
    // A browser that was dying or frozen has been found out by the first try.
    const tab = await this.#openTab().catch(() => this.#openTab());
    this.#tab = Promise.resolve(tab);
    return tab;
  }

  async #openTab(): Promise<Tab> {
    const { project, server } = this.#run;
    const browser = await this.#run.browser.get();
    const opening = withDeadline(browser.newPage(), NEW_PAGE_TIMEOUT, 'The browser did not open a tab.');
    const page = await opening.catch((error: unknown) => browser.close().then(() => Promise.reject(error)));
    return Tab.open({
      project,
      server,
      plugins: this.plugins,
      browser: browser.info,
      page,
      isBundlerPath: (path) => this.#bundler?.isOwnPath(path) ?? false,
    });
  }

  #request(spec: SpecFile, frameUrl: string, browser: BrowserInfo): SpecRequest {
    const { project, options, server } = this.#run;
    return {
      spec,
      frameUrl,
      browser,
      testingType: project.testingType,
      // Plugins compare a page's origin with this, to tell whether a test has visited an app.
      config: { ...project.config, proxyUrl: server.origin },
      cypressVersion: project.cypressVersion,
      cypressVersionIsDeclared: project.cypressVersionIsDeclared,
      platform: process.platform,
      arch: process.arch,
      grep: options.grep,
      capture: project.captures?.mode,
      bails: options.bail !== undefined,
    };
  }
}
