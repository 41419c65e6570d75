import { Command, Option } from 'commander';
import { type Framework, FRAMEWORKS } from '../host/init/frameworks.ts';

export interface InitFlags {
  project?: string;
  component?: boolean;
  e2e?: boolean;
  framework?: Framework;
  install: boolean;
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
    .helpOption('-h, --help', 'show this help');
}
