import { writeSync } from 'node:fs';
import { workerData } from 'node:worker_threads';
import { ALLOWED_TICKS, BEATS, GIVE_UP, TICK } from './block-watch.ts';

/** How long the blocked thread gets to write the results and exit. */
const EXIT_TIMEOUT = 5000;

const shared = workerData as Int32Array;
let lastBeats = 0;
let silentTicks = 0;

/** Only the inspector can make a thread in a loop run other code. One in a system call has to be killed. */
async function endProcess(): Promise<void> {
  const seconds = Math.round((silentTicks * TICK) / 1000);
  const message = `A task or a plugin blocked Node for ${seconds} s. If it is only slow, raise its timeout or \`hangTimeout\`.`;
  setTimeout(() => process.kill(process.pid, 'SIGKILL'), EXIT_TIMEOUT);
  writeSync(2, `\nError: ${message}\n\n`);
  const session = new (await import('node:inspector')).Session();
  session.connectToMainThread();
  const expression = `globalThis[Symbol.for('${GIVE_UP}')](${JSON.stringify(message)})`;
  session.post('Runtime.evaluate', { expression });
  session.disconnect();
}

// Ticks are counted, and not the clock, so that a machine that slept is not taken for a blocked one.
const timer = setInterval(() => {
  const beats = Atomics.load(shared, BEATS);
  silentTicks = beats === lastBeats ? silentTicks + 1 : 0;
  lastBeats = beats;
  if (silentTicks <= Atomics.load(shared, ALLOWED_TICKS)) return;
  clearInterval(timer);
  endProcess().catch(() => {});
}, TICK);
