declare namespace Cypress {
  type SinonSpy = import('../../dist/types/sinon/index.js').SinonSpy;
  type SinonStub = import('../../dist/types/sinon/index.js').SinonStub;

  interface SinonSpyAgent<Double> {
    /** Names it, for `cy.get('@name')` and the log. */
    as(name: string): Agent<Double>;
    log(isLogged: boolean): Agent<Double>;
  }
  /** Sinon's methods that set a behaviour return the double, so they keep `as` and `log`. */
  type Agent<Double> = {
    [Name in keyof Double as Name extends Behaviour ? Name : never]: (...args: any[]) => Agent<Double>;
  } & SinonSpyAgent<Double> &
    Double;
  type Behaviour =
    | `${'calls' | 'rejects' | 'resolves' | 'returns' | 'throws' | 'yields'}${string}`
    | `on${string}Call`
    | 'callThrough'
    | 'withArgs';

  interface Clock {
    tick(milliseconds: number): number;
    setSystemTime(now?: number | Date): void;
    restore(): void;
  }

  interface Chainable<Subject = any> {
    /** Freezes the app's time and timers, until `tick` moves them. */
    clock(now?: number | Date | null, functions?: string[], options?: Partial<Loggable>): Chainable<Clock>;
    clock(now: number | Date, options: Partial<Loggable>): Chainable<Clock>;
    clock(options: Partial<Loggable>): Chainable<Clock>;
    tick(milliseconds: number, options?: Partial<Loggable>): Chainable<Clock>;
  }

  interface cy {
    spy(fn?: (...args: any[]) => unknown): Agent<SinonSpy>;
    spy<Target>(target: Target, method: keyof Target): Agent<SinonSpy>;
    stub(): Agent<SinonStub>;
    stub<Target>(target: Target, method?: keyof Target, fn?: (...args: any[]) => unknown): Agent<SinonStub>;
  }
}
