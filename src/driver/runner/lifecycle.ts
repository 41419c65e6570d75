import type { PageWindow } from '../frames/frames.ts';

type Step = () => unknown;
type WindowStep = (win: PageWindow) => unknown;
type FailureStep = (error: Error) => unknown;

/** Where features do their set-up and clean-up. Unlike the public events, a spec cannot remove these. */
export class Lifecycle {
  readonly #steps = { beforeTest: [] as Step[], afterTest: [] as Step[], afterSpec: [] as Step[] };
  readonly #windowSteps = { appWindow: [] as WindowStep[], specWindow: [] as WindowStep[] };
  readonly #failureSteps: FailureStep[] = [];

  /** Before each attempt and its hooks, with the test's own config in force. */
  beforeTest(step: Step): void {
    this.#steps.beforeTest.push(step);
  }

  /** After each attempt and its hooks. */
  afterTest(step: Step): void {
    this.#steps.afterTest.push(step);
  }

  afterSpec(step: Step): void {
    this.#steps.afterSpec.push(step);
  }

  /** For each new page of the app, before its scripts. */
  onAppWindow(step: WindowStep): void {
    this.#windowSteps.appWindow.push(step);
  }

  /** Before the support file loads. */
  onSpecWindow(step: WindowStep): void {
    this.#windowSteps.specWindow.push(step);
  }

  /** After a test or a hook fails, while the page still shows the failure. */
  onFailure(step: FailureStep): void {
    this.#failureSteps.push(step);
  }

  /** Every step runs even if one throws, so that no clean-up is lost; the first error is then thrown. */
  async run(phase: 'beforeTest' | 'afterTest' | 'afterSpec'): Promise<void> {
    const errors: unknown[] = [];
    for (const step of this.#steps[phase]) {
      try {
        await step();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }

  async runFailureSteps(error: Error): Promise<void> {
    for (const step of this.#failureSteps) await step(error);
  }

  announce(kind: 'appWindow' | 'specWindow', win: PageWindow): void {
    for (const step of this.#windowSteps[kind]) step(win);
  }
}
