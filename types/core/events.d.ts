declare namespace Cypress {
  interface Events {
    /** Return false to keep the error from failing the test. */
    'uncaught:exception': (error: Error, runnable: Mocha.Runnable, promise?: Promise<unknown>) => unknown;
    /** Unless a listener throws, the test passes. */
    fail: (error: CypressError, runnable: Mocha.Runnable) => unknown;
    'window:alert': (text: string) => unknown;
    /** Return false to cancel. */
    'window:confirm': (text: string) => unknown;
    'window:before:load': (window: AUTWindow) => unknown;
    'window:load': (window: AUTWindow) => unknown;
    'window:before:unload': (event: BeforeUnloadEvent) => unknown;
    'window:unload': (event: Event) => unknown;
    'url:changed': (url: string) => unknown;
    'viewport:changed': (size: { viewportWidth: number; viewportHeight: number }) => unknown;
    scrolled: (element: JQuery) => unknown;
    'command:enqueued': (command: ObjectLike) => unknown;
    'command:start': (command: Command) => unknown;
    'command:end': (command: Command) => unknown;
    'command:retry': (options: ObjectLike) => unknown;
    'log:added': (attributes: ObjectLike, log: Log) => unknown;
    'log:changed': (attributes: ObjectLike, log: Log) => unknown;
    'test:before:run': (attributes: ObjectLike, test: Mocha.Test) => unknown;
    'test:before:run:async': (attributes: ObjectLike, test: Mocha.Test) => unknown;
    'test:after:run': (attributes: ObjectLike, test: Mocha.Test) => unknown;
  }

  interface CypressError extends Error {
    docsUrl?: string;
  }

  interface Actions {
    <Name extends keyof Events>(event: Name, listener: Events[Name]): Cypress;
  }

  /** Listeners on `cy` last for one test, those on `Cypress` for the spec. */
  interface EventSource {
    on: Actions;
    once: Actions;
    off: Actions;
    removeListener: Actions;
    removeAllListeners(event?: keyof Events): Cypress;
  }
  interface cy extends EventSource {}
  interface Cypress extends EventSource {}
}
