import type { Config } from '../../protocol/config.ts';
import type { TestingType } from '../../protocol/spec.ts';
import type { CaptureRecorder } from '../compare/capture-recorder.ts';
import type { Plugins } from '../plugins/plugins.ts';
import type { GeneratedSpecs } from '../specs/generated-specs.ts';

/** The config with the keys that only the host reads. Plain data; files and folders are absolute. */
export interface ProjectConfig extends Config {
  configFile: string;
  defaultBrowser: string | null;
  devServerPublicPathRoute: string;
  excludeSpecPattern: string | string[];
  fileServerFolder: string;
  /** Milliseconds without a sign of life after which a spec is ended. */
  hangTimeout: number;
  hosts: Record<string, string> | null;
  /** Relative to the project root, as Cypress gives it to dev servers. */
  indexHtmlFile: string;
  justInTimeCompile: boolean;
  port: number | null;
  redirectionLimit: number;
  reporter: string;
  reporterOptions: Record<string, unknown> | null;
  slowTestThreshold: number;
  specPattern: string | string[];
  supportFile: string | false;
  trashAssetsBeforeRuns: boolean;
  video: boolean;
  videosFolder: string;
  workers: number | null;
}

export interface DevServerSettings {
  framework?: string;
  bundler: string;
  viteConfig?: unknown;
  webpackConfig?: unknown;
  options?: Record<string, unknown>;
}

export type DevServerFunction = (options: object, devServerConfig?: unknown) => unknown;

export interface Project {
  /** Absolute, and the working directory once the project has loaded. */
  root: string;
  /** Absolute. Where results and caches go. */
  outputFolder: string;
  testingType: TestingType;
  config: ProjectConfig;
  /** `component.devServer` as the user wrote it, functions included. */
  devServer?: DevServerSettings | DevServerFunction;
  devServerConfig?: unknown;
  /** The Cypress version whose defaults apply. */
  cypressVersion: string;
  cypressVersionIsDeclared: boolean;
  /** The handlers that `setupNodeEvents` registered in this process. */
  plugins: Plugins;
  generatedSpecs?: GeneratedSpecs;
  /** Set by `--capture`. */
  captures?: CaptureRecorder;
  /** Found while loading, for the reporter to print. */
  warnings: string[];
}
