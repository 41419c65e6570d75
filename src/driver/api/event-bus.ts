import type { Cy, CypressApi } from './globals.ts';

/** The public events. Listeners on `Cypress` last for the spec; those on `cy` for one test. */
export class EventBus {
  readonly #Cypress: CypressApi;
  readonly #cy: Cy;

  constructor(Cypress: CypressApi, cy: Cy) {
    this.#Cypress = Cypress;
    this.#cy = cy;
  }

  on<Args extends unknown[]>(event: string, listener: (...args: Args) => unknown): void {
    this.#Cypress.on(event, listener as (...args: unknown[]) => void);
  }

  hasListeners(event: string): boolean {
    return this.#Cypress.listeners(event).length > 0 || this.#cy.listeners(event).length > 0;
  }

  /** Returns what each listener returned. */
  emit(event: string, ...args: unknown[]): unknown[] {
    const results: unknown[] = [];
    for (const emitter of [this.#Cypress, this.#cy]) {
      // Copied, because a `once` listener removes itself.
      for (const listener of emitter.listeners(event).slice()) results.push(listener.apply(emitter, args));
    }
    return results;
  }

  async emitAsync(event: string, ...args: unknown[]): Promise<unknown[]> {
    return Promise.all(this.emit(event, ...args));
  }

  removeTestListeners(): void {
    this.#cy.removeAllListeners();
  }
}
