import { wrap } from '../dom/jquery.ts';
import { isElement } from '../dom/types.ts';
import type { Driver } from '../driver.ts';
import { loadVisual, watchPage } from './load-visual.ts';

export function installImageSnapshots(driver: Driver): void {
  watchPage(driver);
  driver.commands.add(
    'matchImageSnapshot',
    { prevSubject: ['optional', 'element', 'window', 'document'] },
    (subject: unknown, ...args: unknown[]) => {
      const scope = isElement(subject) ? subject : driver.queue.withinSubject();
      return loadVisual().matchImageSnapshot(driver, isElement(scope) ? wrap(scope) : undefined, args);
    },
  );
}
