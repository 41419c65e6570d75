import type { Driver } from '../driver.ts';
import type { Provide } from '../load-bundle.ts';
import { Replayer } from './replayer.ts';

export type CreateReplayer = (driver: Driver) => Replayer;

declare const provide: Provide<CreateReplayer>;
provide((driver) => new Replayer(driver));
