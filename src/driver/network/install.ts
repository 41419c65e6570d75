import type { Driver } from '../driver.ts';

export function installNetwork(_driver: Driver): void {}
