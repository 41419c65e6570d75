import type { Driver } from '../driver.ts';

export function installScreenshots(_driver: Driver): void {}
