import { resolve } from 'node:path';
import { Command, Option } from 'commander';
import { type Framework, FRAMEWORKS } from '../host/init/frameworks.ts';

interface InitFlags {
  project?: string;
  component?: boolean;
  e2e?: boolean;
  framework?: Framework;
  install: boolean;
}

async function init(flags: InitFlags): Promise<void> {
  const { initProject } = await import('../host/init/init-project.ts');
  const testingType = (['component', 'e2e'] as const).find((type) => flags[type]);
  await initProject({ ...flags, testingType, projectRoot: resolve(flags.project ?? '.') }, console.log);
}

export function createInitCommand(): Command {
  return new Command('init')
    .description('set a project up, with a first spec')
    .addOption(
      new Option('--component', 'component specs (the default, if it has a framework)').conflicts('e2e'),
    )
    .option('--e2e', 'page specs')
    .addOption(
      new Option('--framework <name>', 'default: the one in package.json')
        .choices(FRAMEWORKS)
        .conflicts('e2e'),
    )
    .option('--no-install', 'print the command that installs missing packages, and do not run it')
    .option('-P, --project <folder>', "the project's folder (default: this one)")
    .helpOption('-h, --help', 'show this help')
    .action(init);
}
