import type { AttemptResult } from '../../protocol/results.ts';
import type { LiveTest, SpecRun } from '../../protocol/runner-state.ts';
import { Secrets } from '../../protocol/secrets.ts';
import type { SpecEvent, SpecFile } from '../../protocol/spec.ts';
import { createErrorLocator } from '../errors/locate-error.ts';
import type { SourceMapLookup } from '../errors/source-map-lookup.ts';
import type { Reporter } from '../reporters/reporter.ts';
import { redactAttempt } from '../results/redact-result.ts';
import type { SpecResult } from '../results/run-result.ts';
import type { RunnerLink } from './runner-link.ts';

export interface LiveReporterContext {
  link: RunnerLink;
  projectRoot: string;
  sourceMapOf: SourceMapLookup;
  warn(message: string): void;
}

/** Shows the progress of one spec at a time in the runner. */
export class LiveReporter implements Reporter {
  readonly #context: LiveReporterContext;
  #spec?: string;
  #tests = new Map<string, LiveTest>();
  #warnings = new Set<string>();
  #secrets = new Secrets();
  #locate!: ReturnType<typeof createErrorLocator>;

  constructor(context: LiveReporterContext) {
    this.#context = context;
  }

  onSpecStart({ relative }: SpecFile): void {
    this.#spec = relative;
    this.#tests = new Map();
    this.#warnings = new Set();
    this.#secrets = new Secrets();
    // It keeps source maps, which the next run must not use.
    this.#locate = createErrorLocator(this.#context, this.#secrets);
    this.#updateRun({ phase: 'loading', plan: [], warnings: [] });
  }

  onSpecEvent(event: SpecEvent): void {
    switch (event.type) {
      case 'plan':
        for (const { id, titlePath } of event.tests)
          this.#tests.set(id, { id, titlePath, state: 'queued', attempts: [] });
        return this.#updateRun({ phase: 'running', plan: [...this.#tests.values()] });
      case 'attempt:start':
        return this.#updateTest(event.testId, { state: 'running' });
      case 'attempt:retry':
        return this.#addAttempt(event.testId, event.result, 'running');
      case 'test:end':
        return this.#addAttempt(event.result.id, event.result.attempts.at(-1), event.result.state);
      case 'secret':
        return void this.#secrets.add(event.secret);
      case 'warning':
        return this.#updateRun({ warnings: [...this.#warnings.add(event.message)] });
    }
  }

  async onSpecEnd({ tests, error, warnings }: SpecResult): Promise<void> {
    const plan = tests.map(({ id, titlePath, state, attempts }) => ({ id, titlePath, state, attempts }));
    this.#updateRun({ phase: 'ended', plan, error, warnings });
    this.#spec = undefined;
  }

  /** Ends the spec without a verdict on the tests that have none yet. */
  onSpecStop(): void {
    const plan = [...this.#tests.values()].map((test): LiveTest =>
      test.state === 'running' ? { ...test, state: 'queued' } : test,
    );
    this.#updateRun({ phase: 'stopped', plan });
    this.#spec = undefined;
  }

  onWarning(message: string): void {
    this.#context.warn(message);
  }

  onRunStart(): void {}
  onTestEnd(): void {}
  async onRunEnd(): Promise<void> {}

  #addAttempt(id: string, result: AttemptResult | undefined, state: LiveTest['state']): void {
    const ended = result && redactAttempt(result, this.#secrets);
    const tests = this.#tests;
    const earlier = tests.get(id)?.attempts ?? [];
    this.#updateTest(id, { state, attempts: ended ? [...earlier, ended] : earlier });
    if (!ended?.error) return;
    this.#locate(ended.error).then(
      (error) => {
        const attempts = tests.get(id)?.attempts.with(earlier.length, { ...ended, error });
        if (tests === this.#tests) this.#updateTest(id, { attempts });
      },
      () => {},
    );
  }

  #updateRun(run: Partial<SpecRun>): void {
    if (this.#spec !== undefined) this.#context.link.update({ type: 'run', spec: this.#spec, run });
  }

  #updateTest(id: string, changes: Partial<LiveTest>): void {
    const known = this.#tests.get(id);
    if (!known || this.#spec === undefined) return;
    const test = { ...known, ...changes };
    this.#tests.set(id, test);
    this.#context.link.update({ type: 'test', spec: this.#spec, test });
  }
}
