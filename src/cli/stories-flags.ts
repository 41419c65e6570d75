import { Command, InvalidArgumentError, Option } from 'commander';
import type { StoriesOptions } from '../storybook/run-stories.ts';
import { createRunCommand, type RunFlags } from './run-flags.ts';

export type StoriesFlags = RunFlags & Omit<StoriesOptions, 'target'>;

/** Stories have no testing type to choose, and a built Storybook does not say what each one imports. */
const SPEC_FLAGS = ['--component', '--e2e', '--changed', '--capture'];

function tags(text: string, earlier: string[] = []): string[] {
  return [...earlier, ...text.split(',').map((tag) => tag.trim())].filter(Boolean);
}

function milliseconds(text: string): number {
  if (/^[1-9]\d{0,8}$/.test(text)) return Number(text);
  throw new InvalidArgumentError('Give a whole number of milliseconds above 0.');
}

export function createStoriesCommand(): Command {
  const command = new Command('stories')
    .description('test every story of a Storybook')
    .argument('<storybook>', 'a built folder, or the URL of a running Storybook')
    .optionsGroup('Stories:')
    .addOption(
      new Option('--no-snapshots', 'only render and play, and compare no images').conflicts([
        'updateSnapshots',
        'pruneSnapshots',
      ]),
    )
    .option('--snapshots-dir <folder>', 'where baselines are kept', 'story-snapshots')
    .option('--a11y', 'also fail on accessibility violations', false)
    .option('--timeout <ms>', 'how long a story may take to render and play', milliseconds, 15_000)
    .option('--include-tags <tags>', 'only stories with one of these tags', tags)
    .option('--exclude-tags <tags>', 'leave out stories with one of these tags', tags)
    .option('--skip-tags <tags>', 'report stories with one of these tags as pending', tags);

  for (const option of createRunCommand().options) {
    const isForCypress = option.helpGroupHeading?.includes('Cypress');
    if (!isForCypress && !SPEC_FLAGS.includes(option.long ?? '')) command.addOption(option);
  }
  return command.optionsGroup('Help:').helpOption('-h, --help', 'show this help');
}
