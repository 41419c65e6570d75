import type { RunnerHostMethods } from '../../protocol/runner-rpc.ts';
import { isUnfinished, type SpecChoice, type SpecRun } from '../../protocol/runner-state.ts';
import type { SpecFile } from '../../protocol/spec.ts';
import { messageOf } from '../errors/user-error.ts';
import { emitBeforeSpec } from '../plugins/run-events.ts';
import { toCypressSpec } from '../results/cypress-results.ts';
import { unlessAborted, withDeadline } from '../run/deadline.ts';
import { emitRunEvent } from './emit-run-event.ts';
import { KeptTraces } from './kept-traces.ts';
import { LiveReporter } from './live-reporter.ts';
import { printResult } from './print-result.ts';
import { ANSWER_TIMEOUT } from './settles-within.ts';
import { type OpenContext, SpecRunner } from './spec-runner.ts';
import { afterRun } from './spec-verdicts.ts';

/** One pass over the queued specs. */
interface Pass {
  isCancelled: boolean;
  /** Ends the spec that is running. */
  abort: AbortController;
  ended: Promise<void>;
}

const queued = ({ spec, tests }: SpecChoice): SpecRun => ({
  spec,
  tests,
  phase: 'queued',
  plan: [],
  warnings: [],
});

/** Runs the chosen specs in turn. A new choice, or a change to one of them, breaks off what is running. */
export class RunQueue {
  /** Called when a spec has stopped running, for whatever reason. */
  onSpecEnd?: () => void;
  /** Its share of what the page may ask. */
  readonly methods: Pick<RunnerHostMethods, 'run' | 'stop' | 'keepTrace' | 'findTrace'> = {
    run: (choices) => this.run(choices),
    stop: () => this.stop(),
    keepTrace: (trace) => this.#traces.add(trace),
    findTrace: (key) => this.#traces.find(key),
  };
  readonly #traces: KeptTraces;
  readonly #context: OpenContext;
  readonly #reporter: LiveReporter;
  readonly #runner: SpecRunner;
  #pass: Pass = { isCancelled: true, abort: new AbortController(), ended: Promise.resolve() };

  constructor(context: OpenContext) {
    const { link, project, bundler, warn } = context;
    this.#context = context;
    this.#reporter = new LiveReporter({
      link,
      projectRoot: project.root,
      sourceMapOf: bundler.sourceMapOf,
      warn,
    });
    this.#runner = new SpecRunner(context, this.#reporter);
    this.#traces = new KeptTraces(link.state.testsKept);
  }

  run(choices: SpecChoice[]): void {
    this.#cancel();
    this.#start(choices.map(queued));
  }

  /** Runs these of the chosen specs again, and goes on with those that had not finished. */
  rerun(specs: string[]): void {
    const { runs } = this.#context.link.state;
    this.#cancel();
    this.#start(runs.map((run) => (specs.includes(run.spec) || isUnfinished(run) ? queued(run) : run)));
  }

  async stop(): Promise<void> {
    const { link } = this.#context;
    const { abort } = this.#cancel();
    link.set({
      runs: link.state.runs.map((run) => (isUnfinished(run) ? { ...run, phase: 'stopped' } : run)),
    });
    // A spec that the page stops keeps its app, routes and all.
    const stopped = link.page && withDeadline(link.page.stopSpec(), ANSWER_TIMEOUT).catch(() => false);
    if (!(await stopped)) abort.abort(new Error('The spec was stopped.'));
  }

  /** Fails the running spec, if there is one, and shows the runner again. */
  async recover(reason: Error): Promise<void> {
    const { link, window } = this.#context;
    if (link.state.runs.some(isUnfinished)) this.#pass.abort.abort(reason);
    else await window.show();
  }

  /** No spec starts after this. */
  close(): void {
    this.#cancel().abort.abort(new Error('The runner has closed.'));
  }

  #cancel(): Pass {
    this.#pass.isCancelled = true;
    this.#reporter.onSpecStop();
    return this.#pass;
  }

  #start(wanted: SpecRun[]): void {
    const { link, window, warn } = this.#context;
    const runs = wanted.filter(({ spec }) => this.#find(spec));
    this.#traces.keepOnly(runs.filter((run) => !isUnfinished(run)).map(({ spec }) => spec));
    link.set({ runs });

    const previous = this.#pass;
    const pass: Pass = (this.#pass = {
      isCancelled: false,
      abort: new AbortController(),
      ended: previous.ended,
    });
    const work = async (): Promise<void> => {
      // The app goes first: ending its run ends its stubs, and its requests would reach the real server.
      await window.release();
      previous.abort.abort(new Error('Another run has begun.'));
      await previous.ended;
      for (const run of runs) if (isUnfinished(run) && !pass.isCancelled) await this.#runSpec(run, pass);
      if (this.#pass === pass && !(await window.tab.showsRunner())) await window.show();
    };
    pass.ended = work().catch((error: unknown) => {
      if (!pass.isCancelled) warn(`The run broke off: ${messageOf(error)}`);
      if (this.#pass === pass) void this.stop();
    });
  }

  #find(path: string): SpecFile | undefined {
    return this.#context.bundler.specs.find(({ relative }) => relative === path);
  }

  async #runSpec({ spec: path, tests }: SpecChoice, pass: Pass): Promise<void> {
    const { link, window } = this.#context;
    const spec = this.#find(path);
    if (!spec) return link.update({ type: 'run', spec: path, run: { phase: 'stopped' } });
    pass.abort = new AbortController();
    await window.release();
    // The app's own server may have new code.
    if (spec.specType === 'integration') await window.tab.clearCache();
    await this.#emit(() => emitBeforeSpec(this.#context.project.plugins, spec), pass);
    if (pass.isCancelled) return;

    const result = await this.#runner.run(spec, tests, pass.abort);
    if (!pass.isCancelled && tests && result.tests.length === 0 && !result.error) {
      // The chosen tests have been renamed or removed.
      link.set({ runs: link.state.runs.map((run) => (run.spec === path ? queued({ spec: path }) : run)) });
      return this.#runSpec({ spec: path }, pass);
    }
    if (pass.isCancelled) {
      this.#reporter.onSpecStop();
    } else {
      await this.#reporter.onSpecEnd(result);
      printResult(result);
    }
    this.#noteVerdict(path);
    this.onSpecEnd?.();
    // As in Cypress, the handler gets no results.
    await this.#emit(
      () => this.#context.project.plugins.emit('after:spec', toCypressSpec(spec), undefined),
      pass,
    );
  }

  #noteVerdict(path: string): void {
    const { link } = this.#context;
    const run = link.state.runs.find(({ spec }) => spec === path);
    if (!run || isUnfinished(run)) return;
    link.set({
      specs: link.state.specs.map((listed) => (listed.spec === path ? afterRun(listed, run) : listed)),
    });
  }

  async #emit(emit: () => Promise<unknown>, { abort }: Pass): Promise<void> {
    await unlessAborted(emitRunEvent(this.#context, emit), abort.signal).catch(() => {});
  }
}
