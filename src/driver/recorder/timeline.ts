import type { ElementQuery } from '../../protocol/element-query.ts';
import type { Action, RecorderMessage, Step } from '../../protocol/recording.ts';
import { bestQuery } from '../best-query/best-query.ts';
import type { PrivateContent } from './private-content.ts';

export type Send = (message: RecorderMessage) => void;

const wallClock = Date.now;

/** The steps of one page. Each is sent at once and again whenever it grows, so that none waits in a page that may close. */
export class Timeline {
  /** The latest step. */
  last: Step | undefined;
  readonly #send: Send;
  readonly #content: PrivateContent;
  readonly #pageId = wallClock().toString(36);
  #count = 0;
  /** Between a press and its release, changes belong to the click that is to come. */
  #press: { hasEffect: boolean } | undefined;

  constructor(send: Send, content: PrivateContent) {
    this.#send = send;
    this.#content = content;
  }

  queryFor(element: Element): ElementQuery {
    return bestQuery(element, { document, allowsText: this.#content.createTextFilter() });
  }

  add(action: Action, hasEffect = false, startedAt = wallClock()): Step {
    const step = {
      ...action,
      id: `${this.#pageId}-${++this.#count}`,
      startedAt,
      endedAt: wallClock(),
      hasEffect,
    };
    this.last = step;
    this.#send({ type: 'step', step });
    return step;
  }

  /** Gives a step a new action, as when more has been typed. */
  revise({ id, startedAt }: Step, action: Action): Step {
    const step = { ...action, id, startedAt, endedAt: wallClock(), hasEffect: true };
    this.last = step;
    this.#send({ type: 'step', step });
    return step;
  }

  undo({ id }: Step): void {
    this.#send({ type: 'undo', id });
  }

  /** Whether nothing has been recorded since this step. */
  isLast(step: Step | undefined): step is Step {
    return step !== undefined && step.id === this.last?.id;
  }

  /** How long ago the latest step ended. */
  get age(): number {
    return wallClock() - (this.last?.endedAt ?? 0);
  }

  noteEffect(): void {
    if (this.#press) this.#press.hasEffect = true;
    else if (this.last && !this.last.hasEffect) {
      this.last.hasEffect = true;
      this.#send({ type: 'step', step: this.last });
    }
  }

  beginPress(): void {
    this.#press = { hasEffect: false };
  }

  /** Whether the screen has changed since the press began. */
  endPress(): boolean {
    const hasEffect = this.#press?.hasEffect ?? false;
    this.#press = undefined;
    return hasEffect;
  }
}
