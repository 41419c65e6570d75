// The part of the public `cy` and `Cypress` globals that the mount adapters use.

export interface Chainable<Subject> {
  then<Next>(callback: (subject: Subject) => Chainable<Next>): Chainable<Next>;
  as(alias: string): Chainable<Subject>;
  then(callback: (subject: Subject) => void): Chainable<Subject>;
  then<Next>(options: { timeout: number }, callback: () => Promise<Next>): Chainable<Next>;
}

interface Cy extends Chainable<unknown> {
  wrap<Subject>(subject: Subject, options: { log: boolean }): Chainable<Subject>;
  readFile(path: string, options: { log: boolean }): Chainable<string>;
}

interface CypressApi {
  testingType: 'component' | 'e2e';
  Commands: { overwrite(name: string, command: () => void): void };
  on(event: string, listener: () => void): void;
  log(entry: {
    name: string;
    type: 'parent';
    message: string[];
    $el?: Element | null;
    consoleProps?: () => object;
  }): void;
  vue?: unknown;
  vueWrapper?: { unmount(): void } | null;
}

export const { cy, Cypress } = globalThis as unknown as { cy: Cy; Cypress: CypressApi };
