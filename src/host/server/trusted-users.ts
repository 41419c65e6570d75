import type { Socket } from 'node:net';
import { type Owner, ownerOfConnection } from './connection-owner.ts';

/**
 * The system users who may ask a server for files: the one who runs Leyland, who can read them anyway, and
 * whoever is connected with the run's token, as a browser that runs under another user is.
 */
export class TrustedUsers {
  readonly #owners = new WeakMap<Socket, Promise<Owner>>();
  readonly #withToken = new Set<Socket>();
  readonly #trusted = new Set<Owner | undefined>([process.geteuid?.(), 'unknown']);

  /** Notes a connection that has shown the token. */
  add(socket: Socket): void {
    this.#withToken.add(socket.once('close', () => this.#withToken.delete(socket)));
  }

  async own(socket: Socket): Promise<boolean> {
    const owner = await this.#ownerOf(socket);
    if (this.#trusted.has(owner)) return true;
    for (const other of await Promise.all([...this.#withToken].map((known) => this.#ownerOf(known))))
      if (other !== 'gone') this.#trusted.add(other);
    return this.#trusted.has(owner);
  }

  #ownerOf(socket: Socket): Promise<Owner> {
    if (!this.#owners.has(socket)) this.#owners.set(socket, ownerOfConnection(socket));
    return this.#owners.get(socket)!;
  }
}
