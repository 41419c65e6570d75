import type { TraceConsoleEntry } from '../../protocol/trace.ts';
import type { PageWindow } from '../frames/frames.ts';
import { listen } from './dom/natives.ts';
import { watchCalls } from './quietly.ts';

type Level = TraceConsoleEntry['level'];

const LEVELS: Record<string, Level> = {
  debug: 'debug',
  log: 'log',
  dir: 'log',
  table: 'log',
  trace: 'log',
  info: 'info',
  warn: 'warn',
  error: 'error',
};

type OnOutput = (level: Level, args: unknown[]) => void;

export function watchConsole(win: PageWindow, onOutput: OnOutput): void {
  for (const [method, level] of Object.entries(LEVELS)) {
    watchCalls(win.console, [method], (_console, args) => onOutput(level, args));
  }
  watchCalls(win.console, ['assert'], (_console, [holds, ...args]) => {
    if (!holds) onOutput('error', ['Assertion failed:', ...args]);
  });
}

/** The console shows these too. */
export function watchUncaught(win: Window, onOutput: OnOutput): void {
  listen(win, 'error', (event) => {
    const { error, message } = event as ErrorEvent;
    // An image that does not load fires this event too.
    if (event.target === win) onOutput('error', ['Uncaught', error ?? message]);
  });
  listen(win, 'unhandledrejection', (event) => {
    onOutput('error', ['Uncaught (in promise)', (event as PromiseRejectionEvent).reason]);
  });
}
