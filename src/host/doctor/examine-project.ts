import { accessSync, constants, existsSync } from 'node:fs';
import type { SpecFile } from '../../protocol/spec.ts';
import { startBrowser } from '../browser/start-browser.ts';
import type { Bundler } from '../bundlers/bundler.ts';
import { createBundler } from '../bundlers/create-bundler.ts';
import { loadProject } from '../config/load-project.ts';
import type { Project } from '../config/project.ts';
import type { RunOptions } from '../config/run-options.ts';
import { errorText } from '../errors/error-text.ts';
import { messageOf, UserError } from '../errors/user-error.ts';
import { posixRelative } from '../files/posix-path.ts';
import { reasonForOneWorker } from '../plugins/worker-plugins.ts';
import { plural } from '../reporters/terminal/text.ts';
import { startServer } from '../server/start-server.ts';
import { findSpecs } from '../specs/find-specs.ts';
import type { Finding } from './finding.ts';
import { scanUsage } from './scan-usage.ts';

type Warn = (message: string) => void;

async function checkBrowser(project: Project, options: RunOptions, warn: Warn): Promise<string> {
  const browser = await startBrowser(project, options, warn);
  await browser.close();
  return `${browser.info.displayName} ${browser.info.version} starts (${browser.info.path})`;
}

async function checkReporter({ config, root }: Project): Promise<string> {
  const { loadMochaReporter } = await import('../reporters/mocha/load-mocha-reporter.ts');
  await loadMochaReporter(config.reporter, root);
  return `The reporter \`${config.reporter}\` loads`;
}

async function checkOutputFolder({ root, outputFolder }: Project): Promise<void> {
  try {
    // The final dot fails for a file.
    accessSync(existsSync(outputFolder) ? `${outputFolder}/.` : root, constants.W_OK);
  } catch (error) {
    throw new UserError(`Cannot write results to ${outputFolder}: ${messageOf(error)}`);
  }
}

/** Some bundlers name a compile error only when a page has failed to load the spec. */
async function compileErrorOf(bundler: Bundler, spec: SpecFile): Promise<string | undefined> {
  const prepared = await bundler.prepare(spec);
  const unexplained = { name: 'Error', message: 'The spec did not load.', stack: '' };
  const error = 'error' in prepared ? prepared.error : await bundler.explainLoadError?.(spec, unexplained);
  return error && `${spec.relative} does not compile.\n${errorText(error)}`;
}

async function checkBundler(project: Project, specs: SpecFile[], warn: Warn): Promise<string> {
  const server = await startServer(project.config.port);
  try {
    const bundler = await createBundler({ project, specs, server, warn });
    const errors: string[] = [];
    for (const spec of specs) errors.push(...[(await compileErrorOf(bundler, spec)) ?? []].flat());
    await bundler.close();
    if (errors.length > 0) throw new UserError(errors.join('\n'));
    return `The ${project.testingType} specs compile`;
  } finally {
    await server.close();
  }
}

/** Takes each step of a run short of running a spec, and goes on past those that fail. */
export async function examineProject(options: RunOptions, report: (finding: Finding) => void): Promise<void> {
  const warn: Warn = (message) => report({ severity: 'note', message });
  const pass = (message: string): void => report({ severity: 'fine', message });
  const fail = (error: unknown): void => report({ severity: 'problem', message: messageOf(error) });

  const project = await loadProject(options).catch(fail);
  if (!project) return;
  const { root, config, cypressVersion, cypressVersionIsDeclared, testingType } = project;
  pass(`${posixRelative(root, config.configFile)} loads`);
  pass(
    `Following Cypress ${cypressVersion}${cypressVersionIsDeclared ? '' : ', since the project names no version'}`,
  );
  project.warnings.forEach(warn);
  const obstacle = testingType === 'component' && reasonForOneWorker(project, options);
  if (obstacle) warn(obstacle);

  await checkOutputFolder(project).catch(fail);
  if (config.reporter !== 'spec') await checkReporter(project).then(pass, fail);
  await checkBrowser(project, options, warn).then(pass, fail);

  const specs = await findSpecs(project, options).catch(fail);
  if (!specs) return;
  pass(`Found ${plural(specs.length, `${testingType} spec`)}`);
  await checkBundler(project, specs, warn).then(pass, fail);

  const uses = scanUsage(project, specs);
  if (uses.length === 0)
    pass(`The ${testingType} specs and support files use nothing known to be unsupported`);
  uses.forEach(report);
}
