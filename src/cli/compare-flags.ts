import { Command, InvalidArgumentError } from 'commander';
import { createRunCommand, type RunFlags } from './run-flags.ts';

export interface CompareFlags extends RunFlags {
  out?: string;
  start?: string;
  waitOn?: URL;
}

/** Those of `run` that mean the same on both sides. */
const RUN_FLAGS = [
  '--component',
  '--e2e',
  '--project',
  '--config-file',
  '--config',
  '--env',
  '--expose',
  '--spec',
  '--grep',
  '--browser',
  '--browser-endpoint',
  '--headed',
  '--workers',
  '--quiet',
];

function httpUrl(text: string): URL {
  if (/^https?:\/\//.test(text) && URL.canParse(text)) return new URL(text);
  throw new InvalidArgumentError('Give a URL such as http://localhost:3000.');
}

export function createCompareCommand(): Command {
  const command = new Command('compare')
    .description('make a before-and-after gallery of the elements that the specs touch')
    .argument('<before>', 'a Git ref to compare the working tree with, or a folder from `run --capture`')
    .argument('[after]', 'a second folder from `run --capture`')
    .optionsGroup('Gallery:')
    .option('--out <folder>', 'where the gallery goes (default: .leyland/compare)')
    .option('--start <command>', "serves the app of page specs; it is run in each side's project")
    .option('--wait-on <url>', 'where --start serves the app', httpUrl);
  for (const option of createRunCommand().options)
    if (RUN_FLAGS.includes(option.long ?? '')) command.addOption(option);
  return command.optionsGroup('Help:').helpOption('-h, --help', 'show this help');
}
