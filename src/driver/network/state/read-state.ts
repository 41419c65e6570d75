import type { Driver } from '../../driver.ts';
import { retry } from '../../queue/retry.ts';
import { checkAssertions } from '../../queue/verify-assertions.ts';

/** From Cypress 16 the cookie and storage getters read again until the assertions after them pass. */
export function readState<Value>(
  driver: Driver,
  read: () => Promise<Value>,
  timeout: number | undefined,
): Promise<Value> {
  if (!driver.follows('16')) return read();
  const attempt = async (): Promise<Value> => {
    const value = await read();
    driver.log.holdAssertions();
    await checkAssertions(driver, value, 'none');
    driver.log.releaseAssertions();
    return value;
  };
  return retry(driver, attempt, { timeout });
}
