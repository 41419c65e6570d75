import type { Driver } from '../driver.ts';
import { loadBundle } from '../load-bundle.ts';
import { fill } from './fill.ts';
import type { CreateReplayer } from './replay.entry.ts';

/** The commands of recorded specs. */
export function installReplay(driver: Driver): void {
  const { commands } = driver;
  let loaded: ReturnType<CreateReplayer> | undefined;
  const replayer = (): ReturnType<CreateReplayer> =>
    (loaded ??= loadBundle<CreateReplayer>('replay')(driver));

  commands.add('replayHar', {}, (file: unknown, options: unknown) => replayer().replayHar(file, options));
  commands.add('advance', {}, (ms: unknown) => replayer().advance(ms));
  commands.add('fill', { prevSubject: 'element' }, fill.bind(null, driver));
}
