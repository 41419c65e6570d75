import type { SpecOutcome } from '../protocol/spec.ts';
import type { Driver } from './driver.ts';
import type { Clock } from './timers.ts';

/** The live runner's page has a supervisor under this key of its window before the driver loads. */
export const SUPERVISOR_HOOK = '__leylandSupervisor';

/** Watches over a spec for a person, who may pause it, stop it, and go on using the app afterwards. */
export interface Supervisor {
  /** The clock by which the driver's timeouts run. */
  readonly clock: Clock;
  /** Calls `run` to load and run the spec. Nothing is torn down afterwards. */
  supervise(driver: Driver, run: () => Promise<SpecOutcome>): Promise<SpecOutcome>;
}
