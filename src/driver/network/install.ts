import type { Driver } from '../driver.ts';
import { installIntercept } from './intercept/install.ts';
import { installRouteCommands } from './legacy/route-commands.ts';
import { installRequest } from './request/command.ts';
import { installBrowserState } from './state/install.ts';

export function installNetwork(driver: Driver): void {
  installRouteCommands(installIntercept(driver));
  installRequest(driver);
  installBrowserState(driver);
}
