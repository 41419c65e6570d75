declare namespace Cypress {
  /** `null` stands for bytes. */
  type Encodings =
    | 'ascii'
    | 'base64'
    | 'binary'
    | 'hex'
    | 'latin1'
    | `ucs${'' | '-'}2`
    | `utf${'' | '-'}${'8' | '16le'}`
    | null;
  type FileContents = string | object;

  interface WriteFileOptions extends Loggable, Timeoutable {
    encoding: Encodings;
    flag: string;
  }
  interface ExecOptions extends Loggable, Timeoutable {
    failOnNonZeroExit: boolean;
    env: object;
  }
  interface Exec {
    code: number;
    exitCode: number;
    stdout: string;
    stderr: string;
  }

  interface Chainable<Subject = any> {
    fixture<Contents = any>(path: string, options?: Partial<Timeoutable>): Chainable<Contents>;
    fixture<Contents = any>(
      path: string,
      encoding: Encodings,
      options?: Partial<Timeoutable>,
    ): Chainable<Contents>;
    readFile<Contents = any>(path: string, options?: CommonOptions): Chainable<Contents>;
    readFile<Contents = any>(path: string, encoding: Encodings, options?: CommonOptions): Chainable<Contents>;
    writeFile(path: string, contents: FileContents, options?: Partial<WriteFileOptions>): Chainable<null>;
    writeFile(
      path: string,
      contents: FileContents,
      encoding: Encodings,
      options?: Partial<WriteFileOptions>,
    ): Chainable<null>;
    /** Calls a function that `setupNodeEvents` registered, in Node. */
    task<Result = unknown>(name: string, argument?: unknown, options?: CommonOptions): Chainable<Result>;
    exec(command: string, options?: Partial<ExecOptions>): Chainable<Exec>;
    /** Yields these values of `env`, which stay out of logs and traces. */
    env<Values = Record<string, any>>(keys: string[], options?: CommonOptions): Chainable<Values>;
  }
}
