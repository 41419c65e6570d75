import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { TestingType } from '../../protocol/spec.ts';
import { findConfigFile } from '../config/config-file.ts';
import { messageOf, UserError } from '../errors/user-error.ts';
import { writeWhole } from '../files/write-whole.ts';
import { installationsFor } from '../packages/installations.ts';
import { chooseDevServer } from './choose-dev-server.ts';
import { componentFiles, pageFiles, type StarterFiles } from './starter-files.ts';
import { type Framework, FRAMEWORKS } from './frameworks.ts';
import { type Survey, surveyProject } from './survey-project.ts';

export interface InitOptions {
  /** Absolute. */
  projectRoot: string;
  /** When left out: `component` if the project has a framework. */
  testingType?: TestingType;
  framework?: Framework;
  /** False prints the command that installs what is missing, in place of running it. */
  install: boolean;
}

type Say = (line: string) => void;

function existingConfig(root: string): string | undefined {
  try {
    return basename(findConfigFile(root, undefined));
  } catch {
    return undefined;
  }
}

function frameworkFor(options: InitOptions, survey: Survey): Framework | undefined {
  if (options.testingType === 'e2e') return undefined;
  const framework = options.framework ?? survey.framework;
  if (!framework && options.testingType === 'component') {
    throw new UserError(
      `package.json names none of ${FRAMEWORKS.join(', ')}. Install one, or choose with --framework.`,
    );
  }
  if (framework === 'svelte' && (survey.installedMajor('svelte') ?? 5) < 5)
    throw new UserError('`leyland init` needs Svelte 5. Upgrade Svelte, or pass --e2e to set up page specs.');
  if (framework === 'vue' && (survey.installedMajor('vue') ?? 3) < 3)
    throw new UserError('`leyland init` needs Vue 3. Upgrade Vue, or pass --e2e to set up page specs.');
  return framework;
}

async function writeMissing(root: string, files: StarterFiles, say: Say): Promise<void> {
  for (const [path, content] of Object.entries(files)) {
    const isTaken = existsSync(join(root, path));
    if (!isTaken) {
      await writeWhole(join(root, path), content).catch((error: unknown) => {
        throw new UserError(`Cannot write ${path}: ${messageOf(error)}`);
      });
    }
    say(isTaken ? `Kept your ${path}` : `Wrote ${path}`);
  }
}

function installPackages({ projectRoot, install }: InitOptions, packages: string[], say: Say): void {
  const manager = installationsFor(projectRoot).at(-1)?.manager ?? 'npm';
  // The names are Leyland's own, so they are safe in a shell, which Windows needs to find the manager.
  const command = `${manager} ${manager === 'npm' ? 'install' : 'add'} -D ${packages.join(' ')}`;
  say(`\n${install ? 'Running' : 'First install what is missing'}: ${command}`);
  if (install && spawnSync(command, { cwd: projectRoot, shell: true, stdio: 'inherit' }).status !== 0)
    throw new UserError(`The files are written, but the installation failed. Run it again: ${command}`);
}

/** Takes a project to a first spec that passes. It changes no file that exists, except by installing packages. */
export async function initProject(options: InitOptions, say: Say): Promise<void> {
  const root = options.projectRoot;
  if (!existsSync(root)) throw new UserError(`The project folder ${root} does not exist.`);
  const config = existingConfig(root);
  if (config)
    return say(`Leyland runs ${config} as it is, so nothing was changed. Check it with: npx leyland doctor`);

  const survey = surveyProject(root);
  const framework = frameworkFor(options, survey);
  if (framework) {
    const devServer = chooseDevServer(framework, survey);
    await writeMissing(root, componentFiles(framework, devServer, survey), say);
    const needed = framework === 'react' ? ['react', 'react-dom'] : [framework];
    const missing = needed.filter((name) => !survey.dependsOn(name) && !survey.installedMajor(name));
    missing.push(...devServer.missingPackages);
    if (missing.length > 0) installPackages(options, missing, say);
  } else {
    await writeMissing(root, pageFiles(survey), say);
  }
  const flag = framework ? '--component' : '--e2e';
  say(`\nRun the first spec:  npx leyland run ${flag}\nOr watch it run:     npx leyland open ${flag}`);
}
