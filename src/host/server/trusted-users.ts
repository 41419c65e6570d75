// The system users who may ask this process's servers for files: the one who runs Leyland, who can read them
// anyway, and whoever has connected with a token, as a browser that runs under another user has.
import type { Socket } from 'node:net';
import { type Owner, ownerOfConnection } from './connection-owner.ts';

const owners = new WeakMap<Socket, Promise<Owner>>();
const withToken = new Set<Socket>();
const trusted = new Set<Owner | undefined>([process.geteuid?.(), 'unknown']);

function ownerOf(socket: Socket): Promise<Owner> {
  if (!owners.has(socket)) owners.set(socket, ownerOfConnection(socket));
  return owners.get(socket)!;
}

/** For a connection that has shown the token. Its user is looked up only if a stranger comes. */
export function trustUserOf(socket: Socket): void {
  withToken.add(socket.once('close', () => withToken.delete(socket)));
}

export async function hasTrustedUser(socket: Socket): Promise<boolean> {
  const owner = await ownerOf(socket);
  if (trusted.has(owner)) return true;
  for (const other of await Promise.all([...withToken].map(ownerOf)))
    if (other !== 'gone') trusted.add(other);
  return trusted.has(owner);
}
