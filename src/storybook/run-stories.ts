import { existsSync, realpathSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { isAtOrInside } from '../host/files/is-inside.ts';
import type { StoryChecks } from '../protocol/stories.ts';
import type { ConfigSource } from '../host/config/config-source.ts';
import { loadProject } from '../host/config/load-project.ts';
import type { Project } from '../host/config/project.ts';
import type { RunOptions } from '../host/config/run-options.ts';
import { UserError } from '../host/errors/user-error.ts';
import { posixRelative } from '../host/files/posix-path.ts';
import { runProject } from '../host/run/run-project.ts';
import { planStories, type TagFilters } from './plan-stories.ts';
import { createStoriesBundler } from './stories-bundler.ts';
import type { Storybook } from './storybook.ts';

export interface StoriesOptions extends StoryChecks, TagFilters {
  /** A built folder or a URL, as the user typed it. */
  target: string;
  /** From the project root. */
  snapshotsDir: string;
}

const ADDRESS = /^(https?:\/\/|(localhost|[\d.]+|\[::1\]):\d+(\/|$))/i;

/** A story that blocks its page cannot be timed out from inside it. */
const HANG_MARGIN = 5000;

/** Stands in for a config file. Nothing goes to `cypress/`, which may hold the output of the project's specs. */
function builtInConfig({ timeout }: StoryChecks): ConfigSource {
  const settings = {
    viewportWidth: 1280,
    viewportHeight: 720,
    hangTimeout: timeout + HANG_MARGIN,
    downloadsFolder: '.leyland/downloads',
    screenshotsFolder: '.leyland/screenshots',
    videosFolder: '.leyland/videos',
  };
  return { testingType: 'e2e', settings, setupName: '' };
}

async function openStorybook(target: string, cwd: string): Promise<Storybook> {
  if (ADDRESS.test(target)) {
    const { findRunningStorybook } = await import('./running-storybook.ts');
    return findRunningStorybook(/^https?:/i.test(target) ? target : `http://${target}`);
  }
  const { serveBuiltStorybook } = await import('./built-storybook.ts');
  return serveBuiltStorybook(target.startsWith('file://') ? fileURLToPath(target) : resolve(cwd, target));
}

/** The next build empties the built folder, so baselines are never kept in it. */
function rootFor({ folder }: Storybook, given: string, { snapshots, snapshotsDir }: StoriesOptions): string {
  if (!folder || !snapshots || !existsSync(given)) return given;
  const root = isAtOrInside(folder, realpathSync(given)) ? dirname(folder) : realpathSync(given);
  if (!isAtOrInside(folder, resolve(root, snapshotsDir))) return root;
  throw new UserError(
    `Baselines cannot be kept in ${resolve(root, snapshotsDir)}, because the next build of the Storybook empties ` +
      `${folder}. Choose another folder with --snapshots-dir.`,
  );
}

async function loadStoriesProject(
  storybook: Storybook,
  options: RunOptions,
  stories: StoriesOptions,
): Promise<Project> {
  const files = planStories(storybook.stories, { ...stories, grep: options.grep });
  if (files.size === 0 && !options.passWithNoTests) {
    const count = storybook.stories.length;
    throw new UserError(
      count === 0
        ? 'This Storybook has no stories.'
        : `--grep or the tags leave none of the ${count} stories to test.`,
    );
  }
  const projectRoot = rootFor(storybook, options.projectRoot, stories);
  const project = await loadProject(
    { ...options, projectRoot },
    options.configFile ? undefined : builtInConfig(stories),
  );
  const { root, config, warnings } = project;
  if (root !== realpathSync(options.projectRoot))
    warnings.push(`Baselines and results go to ${root}, because the next build empties the built folder.`);

  const { previewUrl, auth } = storybook;
  const { snapshots, a11y, timeout } = stories;
  const snapshotsFolder = posixRelative(root, resolve(root, stories.snapshotsDir));
  const plan = { previewUrl, auth, snapshots, snapshotsFolder, a11y, timeout };
  return {
    ...project,
    // The driver itself decides when a story needs a new page.
    config: {
      ...config,
      baseUrl: new URL(previewUrl).origin,
      testIsolation: false,
      modifyObstructiveCode: false,
    },
    generatedSpecs: {
      files: [...files.keys()].toSorted().map((path) => join(root, path)),
      pattern: '**/*.{story,stories}.*',
      snapshotsFolder: resolve(root, snapshotsFolder),
      origin: 'the Storybook',
      isFiltered: !snapshots || Boolean(stories.includeTags ?? stories.excludeTags),
      server: storybook.server,
      createBundler: async ({ server }) =>
        createStoriesBundler(server, (spec) => ({ ...plan, stories: files.get(spec.relative) ?? [] })),
    },
  };
}

/** Runs every story as a test. Each file of stories is a spec. */
export async function runStories(given: RunOptions, stories: StoriesOptions): ReturnType<typeof runProject> {
  const options: RunOptions = {
    ...given,
    testingType: 'e2e',
    config: { ...given.config, supportFile: false },
  };
  let storybook: Storybook | undefined;
  try {
    return await runProject(options, async () => {
      storybook = await openStorybook(stories.target, options.cwd);
      return loadStoriesProject(storybook, options, stories);
    });
  } finally {
    await storybook?.close();
  }
}
