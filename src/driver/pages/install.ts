import type { Driver } from '../driver.ts';

export function installPages(_driver: Driver): void {}
