import type { Driver } from '../../driver.ts';
import { addEnv } from './env.ts';
import { addExec } from './exec.ts';
import { addFixture } from './fixture.ts';
import { addReadFile } from './read-file.ts';
import { addTask } from './task.ts';
import { addWriteFile } from './write-file.ts';

export function installFileCommands(driver: Driver): void {
  addFixture(driver);
  addReadFile(driver);
  addWriteFile(driver);
  addTask(driver);
  addExec(driver);
  addEnv(driver);
}
