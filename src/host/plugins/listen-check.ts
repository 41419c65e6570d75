import { once } from 'node:events';
import { Server } from 'node:net';

/** Runs `work`, then fails if a server that it opened could not listen, even if nobody waited for that. */
export async function withListenCheck<T>(work: () => Promise<T>): Promise<T> {
  const { listen } = Server.prototype;
  const attempts: Promise<unknown>[] = [];
  try {
    return await new Promise<T>((resolve, reject) => {
      Server.prototype.listen = function (this: Server, ...args: unknown[]) {
        attempts.push(once(this, 'listening').catch(reject));
        return Reflect.apply(listen, this, args) as Server;
      };
      work().then((result) => Promise.all(attempts).then(() => resolve(result)), reject);
    });
  } finally {
    Server.prototype.listen = listen;
  }
}
