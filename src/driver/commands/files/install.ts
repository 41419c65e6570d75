import type { Driver } from '../../driver.ts';

export function installFileCommands(_driver: Driver): void {}
