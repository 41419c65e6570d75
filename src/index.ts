import type { ModuleOptions, ModuleResult } from './cli/module-api/module-options.ts';

// Every config file imports this module, so it loads nothing until it is asked to.

/** Gives the config back. It exists for editors' type hints. */
export function defineConfig<Config extends object>(config: Config): Config {
  return config;
}

export function defineComponentFramework<Definition extends object>(definition: Definition): Definition {
  return definition;
}

/** Runs the specs, and resolves with results in Cypress's shape even when tests fail. */
export async function run(options: ModuleOptions = {}): Promise<ModuleResult> {
  const { runInProcess } = await import('./cli/module-api/run-in-process.ts');
  return runInProcess(options);
}

/** Shows the live runner, and resolves when it is closed. Rejects if it cannot start. */
export async function open(options: ModuleOptions = {}): Promise<void> {
  const { openRunner } = await import('./cli/module-api/open-runner.ts');
  return openRunner(options);
}

export const cli = {
  /** Turns a command line such as `['cypress', 'run', '--component']` into options for `run()`. */
  async parseRunArguments(args: string[]): Promise<ModuleOptions> {
    const { parseRunArguments } = await import('./cli/module-api/parse-run-arguments.ts');
    return parseRunArguments(args);
  },
};

export default { cli, defineComponentFramework, defineConfig, open, run };
