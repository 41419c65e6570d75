import type { Driver } from '../../driver.ts';
import { installAs } from './as.ts';
import { installCallbacks } from './callbacks.ts';
import { installLogging } from './logging.ts';
import { installProperties } from './properties.ts';
import { installShould } from './should.ts';
import { installWait } from './wait.ts';
import { installWithin } from './within.ts';
import { installWrap } from './wrap.ts';

export function installFlowCommands(driver: Driver): void {
  installAs(driver);
  installCallbacks(driver);
  installLogging(driver);
  installProperties(driver);
  installShould(driver);
  installWait(driver);
  installWithin(driver);
  installWrap(driver);
}
