import type { Driver } from '../driver.ts';
import { installIntercept } from './intercept/install.ts';
import { installBrowserState } from './state/install.ts';

export function installNetwork(driver: Driver): void {
  installIntercept(driver);
  installBrowserState(driver);
}
