import { Command } from 'commander';
import { addProjectFlags, wholeNumber } from './run-flags.ts';

export function createOpenCommand(): Command {
  return addProjectFlags(
    new Command('open').description('show the specs in a browser, and rerun them on each save'),
  )
    .option('-s, --spec <patterns...>', 'run these at once: files, folders or globs, separated by commas')
    .optionsGroup('Browser:')
    .option('-b, --browser <name>', 'chrome, chromium, edge, or a path')
    .option('--browser-endpoint <url>', 'use a browser that is already running')
    .option('-p, --port <port>', "the port of Leyland's server", wholeNumber)
    .optionsGroup('Help:')
    .helpOption('-h, --help', 'show this help');
}
