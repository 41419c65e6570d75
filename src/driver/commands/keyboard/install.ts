import type { Driver } from '../../driver.ts';

export function installKeyboardCommands(_driver: Driver): void {}
