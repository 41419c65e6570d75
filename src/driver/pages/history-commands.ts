import type { Driver } from '../driver.ts';
import { usageError } from '../errors/command-error.ts';
import { isObject } from '../values.ts';
import type { PageLoads } from './page-loads.ts';

interface HistoryOptions {
  log?: boolean;
  timeout?: number;
}

function stepsOf(direction: unknown): number {
  if (direction === 'back') return -1;
  if (direction === 'forward') return 1;
  if (typeof direction === 'string') {
    throw usageError(`\`cy.go()\` accepts either \`forward\` or \`back\`. You passed: \`${direction}\``);
  }
  if (!Number.isFinite(direction)) throw usageError('`cy.go()` accepts only a string or number argument.');
  if (direction === 0)
    throw usageError('`cy.go()` cannot accept `0`. To load the page again, use `cy.reload()`.');
  return direction as number;
}

export function installHistoryCommands({ commands, config, frames, log }: Driver, loads: PageLoads): void {
  async function navigate(options: HistoryOptions, action: (win: Window) => void): Promise<Window> {
    log.start({ hidden: options.log === false });
    frames.ensureSameOrigin();
    await loads.command(() => action(frames.appWindow), options.timeout ?? config.get('pageLoadTimeout'));
    frames.ensureSameOrigin();
    return frames.appWindow;
  }

  commands.add('go', {}, (direction: unknown, options: HistoryOptions = {}) => {
    const steps = stepsOf(direction);
    return navigate(options, (win) => win.history.go(steps));
  });

  commands.add('reload', {}, (...args: unknown[]) => {
    const [force, options = {}] = isObject(args[0]) && args.length === 1 ? [false, args[0]] : args;
    if (args.length > 2 || typeof (force ?? false) !== 'boolean' || !isObject(options)) {
      throw usageError('`cy.reload()` can only accept a boolean or `options` as its arguments.');
    }
    return navigate(options, (win) => {
      loads.begin();
      // Only Firefox takes the argument, as its request to pass by the cache.
      Reflect.apply(win.location.reload, win.location, [force]);
    });
  });
}
