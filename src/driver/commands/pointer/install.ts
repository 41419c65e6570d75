import type { Driver } from '../../driver.ts';

export function installPointerCommands(_driver: Driver): void {}
