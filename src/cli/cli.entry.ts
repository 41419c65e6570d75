import { Command } from 'commander';
import { version } from '../../package.json';
import { UserError } from '../host/errors/user-error.ts';
import { type CompareFlags, createCompareCommand } from './compare-flags.ts';
import { exit, guardAgainstEarlyExit, printFailure } from './exit.ts';
import { createInitCommand } from './init-command.ts';
import { createOpenCommand } from './open-flags.ts';
import { createReportCommand, type ReportFlags } from './report-flags.ts';
import { createRecordCommand, type RecordFlags } from './record-flags.ts';
import { addProjectFlags, createRunCommand, type RunFlags } from './run-flags.ts';
import { createStoriesCommand, type StoriesFlags } from './stories-flags.ts';

const UNBUILT_COMMANDS = {};

const program = new Command('leyland')
  .description('Runs Cypress specs, config and plugins unchanged, in a real browser.')
  .version(version, '-v, --version', 'print the version')
  .helpOption('-h, --help', 'show this help')
  .helpCommand('help [command]', "show a command's help")
  .enablePositionalOptions();

async function run(flags: RunFlags): Promise<void> {
  const { runCommand } = await import('./run-command.ts');
  await exit(await runCommand(flags));
}

program.addCommand(createRunCommand().action(run));
// How Cypress 7 to 9 spelled `run --component`.
program.addCommand(
  createRunCommand()
    .name('run-ct')
    .action((flags: RunFlags) => run({ ...flags, component: true })),
  { hidden: true },
);

async function open(flags: RunFlags): Promise<void> {
  const { openCommand } = await import('./open-command.ts');
  await exit(await openCommand(flags));
}

program.addCommand(createOpenCommand().action(open));
program.addCommand(
  createOpenCommand()
    .name('open-ct')
    .action((flags: RunFlags) => open({ ...flags, component: true })),
  { hidden: true },
);

program.addCommand(
  createReportCommand().action(async (folder: string | undefined, flags: ReportFlags) => {
    const { reportCommand } = await import('./report-command.ts');
    await exit(await reportCommand(folder, flags));
  }),
);

program.addCommand(createInitCommand());
program.addCommand(
  createStoriesCommand().action(async (target: string, flags: StoriesFlags) => {
    const { storiesCommand } = await import('./stories-command.ts');
    await exit(await storiesCommand(target, flags));
  }),
);

program.addCommand(
  createRecordCommand().action(async (url: string | undefined, flags: RecordFlags) => {
    const { recordCommand } = await import('./record-command.ts');
    await exit(await recordCommand(url, flags));
  }),
);

addProjectFlags(program.command('doctor').description('say what would stop the project from running'))
  .option('-b, --browser <name>', 'the browser to try')
  .action(async (flags: RunFlags) => {
    const { doctorCommand } = await import('./doctor-command.ts');
    await exit(await doctorCommand(flags));
  });

program.addCommand(
  createCompareCommand().action(async (before: string, after: string | undefined, flags: CompareFlags) => {
    const { compareCommand } = await import('./compare-command.ts');
    await exit(await compareCommand(before, after, flags));
  }),
);

program
  .command('merge')
  .description('join the results of shards into .leyland')
  .argument('<folders...>', "each shard's .leyland folder")
  .action(async (folders: string[]) => {
    const { mergeCommand } = await import('./merge-command.ts');
    await exit(await mergeCommand(folders));
  });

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

program.commandsGroup('Not built yet:');
for (const [name, description] of Object.entries(UNBUILT_COMMANDS)) {
  program
    .command(name)
    .description(description)
    .allowUnknownOption()
    .allowExcessArguments()
    .action(() => {
      throw new UserError(`\`leyland ${name}\` is not built yet. \`leyland run\` runs the specs.`);
    });
}

program.hook('preAction', guardAgainstEarlyExit);
program.parseAsync().then(
  () => exit(0),
  (error: unknown) => {
    printFailure(error);
    return exit(1);
  },
);
