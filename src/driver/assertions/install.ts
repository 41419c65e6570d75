import type { Driver } from '../driver.ts';

export function installAssertions(_driver: Driver): void {}
