import { Command, Option } from 'commander';
import type { RunFlags } from './run-flags.ts';

export interface RecordFlags extends Pick<
  RunFlags,
  'browser' | 'browserEndpoint' | 'changed' | 'project' | 'configFile' | 'config'
> {
  spec: string;
  from?: string[];
  force?: boolean;
  all?: boolean;
}

export function createRecordCommand(): Command {
  return new Command('record')
    .description('record a visit into a spec that replays with no back end')
    .argument('[url]', 'the page to open; closing it or Ctrl-C ends the recording')
    .requiredOption(
      '-s, --spec <file>',
      'the spec to write, with a HAR beside it; a folder for many recordings',
    )
    .option('--force', 'overwrite files that exist')
    .option('-b, --browser <name>', 'chrome, chromium, edge, or a path')
    .option('--browser-endpoint <url>', 'use a browser that is already running')
    .optionsGroup('Recordings from leyland/recorder:')
    .option('--from <files...>', 'files or folders; of many, a few that cover the same code are written')
    .option('--changed [ref]', 'write those that reach the files changed since this Git ref (default: HEAD)')
    .addOption(new Option('--all', 'write them all, without replaying them first').conflicts('changed'))
    .option('-P, --project <folder>', 'the project in which they are replayed (default: this one)')
    .option('-C, --config-file <file>', 'the config file, relative to the project')
    .option('-c, --config <pairs>', 'config values: key=value,key=value or JSON')
    .optionsGroup('Help:')
    .helpOption('-h, --help', 'show this help');
}
