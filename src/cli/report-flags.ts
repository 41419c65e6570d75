import { Command } from 'commander';
import { wholeNumber } from './run-flags.ts';

export interface ReportFlags {
  project?: string;
  port?: number;
  open?: boolean;
}

export function createReportCommand(): Command {
  return new Command('report')
    .description("serve the last run's report, with visual review")
    .argument('[folder]', 'another report, such as one downloaded from CI')
    .option('-P, --project <folder>', "the project's folder (default: this one)")
    .option('-p, --port <port>', 'the port to listen on (default: any free one)', wholeNumber)
    .option('--open', 'open it in your browser (the default in a terminal)')
    .option('--no-open', 'only print its address')
    .helpOption('-h, --help', 'show this help');
}
