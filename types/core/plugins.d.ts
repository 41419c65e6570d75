declare namespace Cypress {
  interface PluginConfigOptions extends ResolvedConfigOptions, RuntimeConfigOptions {}
  type PluginConfig = (
    on: PluginEvents,
    config: PluginConfigOptions,
  ) => void | ConfigOptions | Promise<ConfigOptions>;

  /** A task returns null when it has nothing to say; undefined fails it. */
  type Task = (argument: any) => unknown;
  interface Tasks {
    [name: string]: Task;
  }
  interface BeforeBrowserLaunchOptions {
    args: string[];
    env: ObjectLike;
    extensions: string[];
    preferences: ObjectLike;
  }
  interface BeforeRunDetails {
    browser?: Browser;
    config: PluginConfigOptions;
    cypressVersion: string;
    specs?: Spec[];
    system: { osName: string; osVersion: string };
  }
  interface ScreenshotDetails {
    path: string;
    name: string;
    specName: string;
    size: number;
    dimensions: { width: number; height: number };
    pixelRatio: number;
    multipart: boolean;
    takenAt: string;
    duration: number;
    testFailure: boolean;
    scaled: boolean;
    blackout: string[];
  }
  interface FileObject {
    filePath: string;
    outputPath: string;
    shouldWatch: boolean;
    on(event: string, listener: () => void): unknown;
    emit(event: string): unknown;
  }

  interface PluginEvents {
    (event: 'task', tasks: Tasks): void;
    (event: 'before:run', fn: (details: BeforeRunDetails) => unknown): void;
    (event: 'after:run', fn: (results: CypressCommandLine.CypressRunResult) => unknown): void;
    (event: 'before:spec', fn: (spec: Spec) => unknown): void;
    (event: 'after:spec', fn: (spec: Spec, results: CypressCommandLine.RunResult) => unknown): void;
    (
      event: 'before:browser:launch',
      fn: (browser: Browser, options: BeforeBrowserLaunchOptions) => unknown,
    ): void;
    (
      event: 'after:browser:launch',
      fn: (browser: Browser, details: { webSocketDebuggerUrl: string }) => unknown,
    ): void;
    (event: 'after:screenshot', fn: (details: ScreenshotDetails) => unknown): void;
    (event: 'file:preprocessor', fn: (file: any) => string | Promise<string>): void;
    (event: 'dev-server:start', fn: (config: DevServerConfig) => Promise<ResolvedDevServerConfig>): void;
  }
}

declare namespace CypressCommandLine {
  interface TestResult {
    title: string[];
    state: string;
    duration: number;
    displayError: string | null;
    attempts: { state: string }[];
  }

  /** One spec's results. */
  interface RunResult {
    spec: Cypress.Spec;
    error: string | null;
    tests: TestResult[];
    stats: Record<'suites' | 'tests' | 'passes' | 'failures' | 'pending' | 'skipped' | 'duration', number> &
      Record<'startedAt' | 'endedAt', string>;
    screenshots: { path: string; name: string | null; takenAt: string; width: number; height: number }[];
    video: string | null;
    reporter: string;
    reporterStats: object;
  }

  interface CypressRunResult
    extends
      Record<`total${'Duration' | 'Failed' | 'Passed' | 'Pending' | 'Skipped' | 'Suites' | 'Tests'}`, number>,
      Record<
        `browser${'Name' | 'Path' | 'Version'}` | `os${'Name' | 'Version'}` | `${'started' | 'ended'}TestsAt`,
        string
      > {
    runs: RunResult[];
    config: Cypress.PluginConfigOptions;
    cypressVersion: string;
  }

  interface CypressFailedRunResult {
    status: 'failed';
    failures: number;
    message: string;
  }
}
