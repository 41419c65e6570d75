import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import type { WatchData } from './block-watch.ts';

/** How long the blocked thread gets to write the results and exit. */
const EXIT_TIMEOUT = 5000;

const { tick, beats, allowedTicks, giveUp } = workerData as WatchData;
let lastCount = 0;
let silentTicks = 0;

/** Only the inspector can make a thread in a loop run other code. One in a system call has to be killed. */
async function endProcess(): Promise<void> {
  const seconds = Math.round((silentTicks * tick) / 1000);
  const message = `The config, a task or a plugin blocked Node for ${seconds} s. If it is only slow, raise its timeout or \`hangTimeout\`.`;
  setTimeout(() => process.kill(process.pid, 'SIGKILL'), EXIT_TIMEOUT);
  writeSync(2, `\nError: ${message}\n\n`);
  const session = new (await import('node:inspector')).Session();
  session.connectToMainThread();
  const expression = `globalThis[Symbol.for('${giveUp}')](${JSON.stringify(message)})`;
  session.post('Runtime.evaluate', { expression });
  session.disconnect();
}

// Ticks are counted, and not the clock, so that a machine that slept is not taken for a blocked one.
const timer = setInterval(() => {
  const count = Atomics.load(beats, 0);
  silentTicks = count === lastCount ? silentTicks + 1 : 0;
  lastCount = count;
  if (silentTicks <= Atomics.load(allowedTicks, 0)) return;
  clearInterval(timer);
  endProcess().catch(() => {});
}, tick);
