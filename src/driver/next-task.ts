// Apart from timers.ts, which needs a window, so that workers can use it.
const waitingForTask: (() => void)[] = [];
const taskChannel = new MessageChannel();
taskChannel.port1.onmessage = () => waitingForTask.shift()?.();

/** Gives the event loop one turn, without the 4 ms clamp of nested timers. */
export function nextTask(): Promise<void> {
  return new Promise((resolve) => {
    waitingForTask.push(resolve);
    taskChannel.port2.postMessage(null);
  });
}
