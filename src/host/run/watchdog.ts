/**
 * Calls `onHang` once `ping` has gone unanswered for `timeout` milliseconds. Returns a function that stops watching.
 * It counts its own ticks and not the clock, so time in which a task blocked this process is not held against the page.
 */
export function watchForHang(ping: () => Promise<unknown>, timeout: number, onHang: () => void): () => void {
  const interval = Math.min(1000, timeout / 4);
  let silentTicks = 0;
  const hear = (): void => void (silentTicks = 0);
  const timer = setInterval(() => {
    if (silentTicks === 0) ping().then(hear, hear);
    if (++silentTicks * interval > timeout) onHang();
  }, interval);
  return () => clearInterval(timer);
}
