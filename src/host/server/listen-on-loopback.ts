import { once } from 'node:events';
import type { Server as HttpServer } from 'node:http';
import { type AddressInfo, createServer, type Server } from 'node:net';
import { messageOf, UserError } from '../errors/user-error.ts';

export interface Listening {
  port: number;
  close(): Promise<void>;
}

const isTaken = (error: unknown): boolean => (error as NodeJS.ErrnoException).code === 'EADDRINUSE';

const stop = (server: Server): Promise<void> => new Promise((resolve) => server.close(() => resolve()));

async function listenOnBoth(http: HttpServer, wantedPort: number): Promise<Listening> {
  await once(http.listen(wantedPort, '127.0.0.1'), 'listening');
  const { port } = http.address() as AddressInfo;
  const ipv6 = createServer({ allowHalfOpen: true, noDelay: true }, (socket) =>
    http.emit('connection', socket),
  );
  // Any other error means that the machine has no IPv6.
  const error: unknown = await once(ipv6.listen(port, '::1'), 'listening').catch(
    (failure: unknown) => failure,
  );
  if (!isTaken(error)) return { port, close: async () => void (await Promise.all([stop(http), stop(ipv6)])) };
  await stop(http);
  if (wantedPort === 0) return listenOnBoth(http, 0);
  throw error;
}

/**
 * Takes the port on both loopback addresses. A browser tries `::1` first for `localhost`, and would give the run's
 * token to whoever listened there.
 * @param port Any free one if 0.
 */
export function listenOnLoopback(http: HttpServer, port: number): Promise<Listening> {
  return listenOnBoth(http, port).catch((error: unknown) => {
    const reason = isTaken(error) ? 'is already in use' : `cannot be opened (${messageOf(error)})`;
    throw new UserError(`Port ${port} ${reason}. Choose another with --port, or leave it unset.`);
  });
}
