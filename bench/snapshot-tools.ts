import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';

export const DEFAULT_FOLDER = join(tmpdir(), 'leyland-bench-snapshots');

/** Version 11 of the plugin needs Cypress 15. */
const PACKAGES = { cypress: '14.5.4', '@simonsmith/cypress-image-snapshot': '^10', '@playwright/test': '^1' };

/** Cypress with the plugin, beside the project's own config for Leyland. */
export const PLUGIN_FILES = {
  'cypress.config.js': `const { addMatchImageSnapshotPlugin } = require('@simonsmith/cypress-image-snapshot/plugin');
    module.exports = { screenshotOnRunFailure: false, e2e: { setupNodeEvents(on) { addMatchImageSnapshotPlugin(on); } } };`,
  'cypress/support/e2e.js': `require('@simonsmith/cypress-image-snapshot/command').addMatchImageSnapshotCommand({ customSnapshotsDir: 'plugin-snapshots' });`,
};

export function writeFiles(folder: string, files: Record<string, string>): void {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

export function installRunners(folder: string): { cypress: string; playwright: string } {
  if (!existsSync(join(folder, 'node_modules'))) {
    writeFiles(folder, { 'package.json': JSON.stringify({ private: true, devDependencies: PACKAGES }) });
    execSync('npm install --ignore-scripts', { cwd: folder, stdio: 'inherit' });
  }
  return {
    cypress: join(folder, 'node_modules/cypress/bin/cypress'),
    playwright: join(folder, 'node_modules/@playwright/test/cli.js'),
  };
}
