import type { SinonSpy } from 'sinon';
import type { Channel } from './internals.ts';

interface Action {
  name: string;
  args: unknown;
}

/** The actions that the current story has logged, as spies. */
export class StoryActions {
  #logged: Action[] = [];
  readonly #spies = new Map<string, SinonSpy>();

  listen(channel: Channel): void {
    channel.on('storybook/actions/action-event', ({ data }: { data: Action }) => {
      this.#logged.push(data);
      this.#spies.get(data.name)?.(data.args);
    });
  }

  reset(): void {
    this.#logged = [];
    this.#spies.clear();
  }

  /** As in cypress-storybook, each call has one argument: what Storybook's Actions panel shows. */
  spyOn(name: string, createSpy: () => SinonSpy): SinonSpy {
    const existing = this.#spies.get(name);
    if (existing) return existing;
    const spy = createSpy().named(name);
    for (const action of this.#logged) if (action.name === name) spy(action.args);
    this.#spies.set(name, spy);
    return spy;
  }
}
