import { realpathSync } from 'node:fs';
import { basename } from 'node:path';
import type { RunOptions } from '../config/run-options.ts';
import { LocalPlugins } from '../plugins/local-plugins.ts';
import { startServer } from '../server/start-server.ts';
import { mayMendConfig } from './change-rules.ts';
import { configWasSavedSinceStart } from './config-saved.ts';
import { FileWatcher } from './file-watcher.ts';
import { RunnerLink } from './runner-link.ts';
import { RunnerWindow } from './runner-window.ts';
import type { Handover, SessionEnd } from './session-end.ts';

/** Shows why a changed config does not load, until a save gives cause to try again. */
export async function showProblem(
  problem: string,
  options: RunOptions,
  handover: Handover,
  end: SessionEnd,
): Promise<Handover | undefined> {
  const root = realpathSync(options.projectRoot);
  const warn = (): void => {};
  const server = await startServer(null);
  const { preferences, choices } = handover;
  const link = new RunnerLink(server, {
    projectName: basename(root),
    problem,
    warnings: [],
    isWatching: true,
    testsKept: 0,
    specs: [],
    runs: [],
    preferences,
  });
  const watcher = new FileWatcher({
    root,
    outputs: [],
    warn,
    onChanges: (changes) => changes.some(({ file }) => mayMendConfig(file)) && end.restart(link, choices),
  });
  const project = {
    config: { userAgent: null, chromeWebSecurity: true, hosts: null, defaultBrowser: null },
    plugins: new LocalPlugins({ runsEveryHandler: true }),
  };
  const [window] = await Promise.all([
    RunnerWindow.open({ project, options, server, link, warn }),
    watcher.ready,
  ]);
  try {
    const show = (): void => void window.show().catch(() => {});
    window.tab.on('closed', end.close).on('strayed', show).on('crashed', show);
    show();
    if (configWasSavedSinceStart(root, options.configFile)) end.restart(link, choices);
    return await end.reached;
  } finally {
    await Promise.allSettled([window.browser.close(), watcher.close(), server.close()]);
  }
}
