import type { Driver } from '../../driver.ts';

export function installQueries(_driver: Driver): void {}
