import { Command } from 'commander';
import { version } from '../../package.json';
import { createCompareCommand } from './compare-flags.ts';
import { exit, guardAgainstEarlyExit, printFailure } from './exit.ts';
import { createInitCommand } from './init-flags.ts';
import { createOpenCommand } from './open-flags.ts';
import { createReportCommand } from './report-flags.ts';
import { createRecordCommand } from './record-flags.ts';
import { addProjectFlags, createRunCommand, type RunFlags } from './run-flags.ts';
import { createStoriesCommand } from './stories-flags.ts';

const program = new Command('leyland')
  .description('Runs Cypress specs, config and plugins unchanged, in a real browser.')
  .version(version, '-v, --version', 'print the version')
  .helpOption('-h, --help', 'show this help')
  .helpCommand('help [command]', "show a command's help")
  .enablePositionalOptions();

/** Loads a command's code only when it runs, and exits with the code that it gives. */
function lazily<Args extends unknown[]>(
  load: () => Promise<(...args: Args) => Promise<number>>,
): (...args: Args) => Promise<never> {
  return async (...args) => exit(await (await load())(...args));
}

const run = lazily(async () => (await import('./run-command.ts')).runCommand);
const open = lazily(async () => (await import('./open-command.ts')).openCommand);
const report = lazily(async () => (await import('./report-command.ts')).reportCommand);
const stories = lazily(async () => (await import('./stories-command.ts')).storiesCommand);
const compare = lazily(async () => (await import('./compare-command.ts')).compareCommand);
const record = lazily(async () => (await import('./record-command.ts')).recordCommand);
const merge = lazily(async () => (await import('./merge-command.ts')).mergeCommand);
const init = lazily(async () => (await import('./init-command.ts')).initCommand);
const doctor = lazily(async () => (await import('./doctor-command.ts')).doctorCommand);

program
  .addCommand(createRunCommand().action(run))
  .addCommand(createOpenCommand().action(open))
  .addCommand(createReportCommand().action(report))
  .addCommand(createStoriesCommand().action(stories))
  .addCommand(createCompareCommand().action(compare))
  .addCommand(createRecordCommand().action(record));

program
  .command('merge')
  .description('join the results of shards into .leyland')
  .argument('<folders...>', "each shard's .leyland folder")
  .action(merge);

program.addCommand(createInitCommand().action(init));

addProjectFlags(program.command('doctor').description('say what would stop the project from running'))
  .option('-b, --browser <name>', 'the browser to try')
  .action(doctor);

// How Cypress 7 to 9 spelled `--component`.
for (const [command, action] of [
  [createRunCommand(), run],
  [createOpenCommand(), open],
] as const) {
  command.name(`${command.name()}-ct`).action((flags: RunFlags) => action({ ...flags, component: true }));
  program.addCommand(command, { hidden: true });
}

program
  .command('version')
  .description('print the version')
  .action(() => console.log(version));

// CI scripts written for Cypress call these before a run.
for (const name of ['install', 'verify']) {
  program
    .command(name, { hidden: true })
    .allowUnknownOption()
    .allowExcessArguments()
    .action(() =>
      console.log(`Leyland has no binary to ${name}. \`leyland doctor\` checks the project and the browser.`),
    );
}

program.hook('preAction', guardAgainstEarlyExit);
program.parseAsync().then(
  () => exit(0),
  (error: unknown) => {
    printFailure(error);
    return exit(1);
  },
);
