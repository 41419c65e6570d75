import type { FileContent, FileEncoding } from '../../../protocol/files.ts';
import type { Driver } from '../../driver.ts';
import { toSubject } from './file-content.ts';

/** A fixture is read once per spec. The driver is evaluated afresh for each. */
const cache = new Map<string, FileContent>();

export function clearFixtureCache(): void {
  cache.clear();
}

/** What `cy.fixture()` yields: parsed data, text, base64 for images and archives, or a Buffer for null. */
export async function loadFixture(driver: Driver, name: string, encoding?: FileEncoding): Promise<unknown> {
  const key = `${encoding}:${name}`;
  let content = cache.get(key);
  if (!content) {
    const reading = await driver.host.readFixture(name, { encoding });
    if (reading.warning) driver.warn(reading.warning);
    content = reading.content;
    cache.set(key, content);
  }
  return 'base64' in content && encoding !== null ? content.base64 : toSubject(content);
}
