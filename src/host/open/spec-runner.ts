import type { SpecFile } from '../../protocol/spec.ts';
import type { Project } from '../config/project.ts';
import type { RunOptions } from '../config/run-options.ts';
import type { Reporter } from '../reporters/reporter.ts';
import type { SpecResult } from '../results/run-result.ts';
import { SharedBrowser } from '../run/shared-browser.ts';
import { type RunContext, Worker } from '../run/worker.ts';
import type { Server } from '../server/server.ts';
import type { LiveBundler } from './live-bundler.ts';
import type { RunnerLink } from './runner-link.ts';
import { asWorkerPage } from './runner-page.ts';
import type { RunnerWindow } from './runner-window.ts';
import { grepFor } from './spec-verdicts.ts';

/** What the parts of a session share. */
export interface OpenContext {
  project: Project;
  options: RunOptions;
  server: Server;
  link: RunnerLink;
  window: RunnerWindow;
  bundler: LiveBundler;
  warn(message: string): void;
}

/** How often the page learns that it waits at a breakpoint. Timeouts lose up to twice this to each stop. */
const PROBE_INTERVAL = 100;

/** Runs one spec at a time in the runner's tab, with the worker of a headless run, and leaves its app on screen. */
export class SpecRunner {
  readonly #context: OpenContext;
  readonly #run: RunContext;
  #worker?: Worker;
  #endLingering?: () => void;

  constructor(context: OpenContext, reporter: Reporter) {
    const { project, options, server, link, window, bundler } = context;
    const { baseUrl } = project.config;
    const origins = [server.origin, ...(baseUrl ? [new URL(baseUrl).origin] : [])];
    this.#context = context;
    this.#run = {
      // A worker cannot tell a breakpoint from an endless loop, so the session watches for hangs in its place.
      project: { ...project, config: { ...project.config, hangTimeout: Number.MAX_SAFE_INTEGER } },
      options: { ...options },
      server,
      reporter,
      bundler: Promise.resolve(bundler),
      abort: new AbortController(),
      browser: new SharedBrowser(async () => ({
        info: window.browser.info,
        isConnected: true,
        newPage: async () => asWorkerPage(await window.tab.attach(origins), window.tab, link),
        close: async () => {},
      })),
      linger: () => new Promise((resolve) => (this.#endLingering = resolve)),
    };
  }

  async run(spec: SpecFile, tests: string[][] | undefined, abort: AbortController): Promise<SpecResult> {
    const { project, window } = this.#context;
    this.#run.abort = abort;
    this.#run.options.grep = tests && grepFor(tests);
    this.#endLingering?.();
    this.#worker ??= new Worker(this.#run, project.plugins);

    let isProbing = false;
    const probes = setInterval(() => {
      if (isProbing) return;
      isProbing = true;
      void window.tab.probe().then(() => (isProbing = false));
    }, PROBE_INTERVAL);
    return this.#worker.runSpec(spec).finally(() => clearInterval(probes));
  }
}
