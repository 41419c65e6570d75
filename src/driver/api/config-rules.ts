import { inspect } from '../dom/inspect.ts';
import { usageError } from '../errors/command-error.ts';

type ChangeLevel = 'suite' | 'test' | 'runtime';

/** Settings that the host has acted on before a spec starts. */
const READ_ONLY = new Set([
  'chromeWebSecurity',
  'clientCertificates',
  'component',
  'defaultBrowser',
  'downloadsFolder',
  'e2e',
  'experimentalCspAllowList',
  'fileServerFolder',
  'fixturesFolder',
  'modifyObstructiveCode',
  'port',
  'projectId',
  'screenshotsFolder',
  'specPattern',
  'supportFile',
  'supportFolder',
  'trashAssetsBeforeRuns',
  'userAgent',
  'video',
  'videoCompression',
  'videosFolder',
  'watchForFileChanges',
]);

const TYPES: Record<string, 'number' | 'boolean'> = {
  animationDistanceThreshold: 'number',
  defaultCommandTimeout: 'number',
  execTimeout: 'number',
  pageLoadTimeout: 'number',
  redirectionLimit: 'number',
  requestTimeout: 'number',
  responseTimeout: 'number',
  slowTestThreshold: 'number',
  taskTimeout: 'number',
  viewportHeight: 'number',
  viewportWidth: 'number',
  includeShadowDom: 'boolean',
  screenshotOnRunFailure: 'boolean',
  testIsolation: 'boolean',
  waitForAnimations: 'boolean',
};

/** Refuses a change of config that would have no effect, or a value of the wrong type. */
export function checkConfigChange(values: Record<string, unknown>, level: ChangeLevel): void {
  const source = level === 'runtime' ? '`Cypress.config()`' : `The config of a ${level}`;
  for (const [key, value] of Object.entries(values)) {
    if (READ_ONLY.has(key)) {
      throw usageError(
        `${source} can never override \`${key}\` because it is a read-only configuration option. Set it in the config file.`,
      );
    }
    if (key === 'testIsolation' && level !== 'suite') {
      throw usageError(
        '`testIsolation` can only be overridden from a suite-level override. Set it on a `describe`, or in the config file.',
      );
    }
    if (key === 'trace' && !['on', 'retain-on-failure', 'off'].includes(value as string)) {
      throw usageError(
        `Expected \`trace\` to be 'on', 'retain-on-failure' or 'off'. Instead the value was: \`${inspect(value)}\``,
      );
    }
    const type = TYPES[key];
    if (type && value != null && typeof value !== type) {
      throw usageError(`Expected \`${key}\` to be a ${type}. Instead the value was: \`${inspect(value)}\``);
    }
  }
}
