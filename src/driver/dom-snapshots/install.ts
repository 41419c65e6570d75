import type { Driver } from '../driver.ts';
import { matchDomSnapshot } from './match-dom-snapshot.ts';

export function installDomSnapshots(driver: Driver): void {
  for (const name of ['matchDomSnapshot', 'matchHtmlSnapshot']) {
    driver.commands.add(
      name,
      { prevSubject: 'optional' },
      async (subject: unknown, first?: unknown, second?: unknown) => {
        await matchDomSnapshot(driver, name, first, second);
        return subject;
      },
    );
  }
}
