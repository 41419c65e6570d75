import { readFile } from 'node:fs/promises';
import type { Socket } from 'node:net';
import { endianness } from 'node:os';

/** A user's id; 'gone' if the other end has closed; 'unknown' on a system that does not tell. */
export type Owner = number | 'gone' | 'unknown';

/** The kernel may skip a row while connections come and go. */
const READINGS = 3;

/** An IPv4 address and a port as Linux's tables give them. That of IPv6 only puts more digits in front. */
function asInTable(address = '', port = 0): string {
  const bytes = Buffer.from(address.split('.').map(Number));
  if (endianness() === 'LE') bytes.reverse();
  return `${bytes.toString('hex')}:${port.toString(16).padStart(4, '0')}`.toUpperCase();
}

function ownerIn(table: string, from: string, to: string): number | undefined {
  for (const row of table.split('\n')) {
    if (!row.includes(from)) continue;
    const [, local, remote, , , , , user, , inode] = row.trim().split(/\s+/);
    // A socket that no process holds any more is listed as root's.
    if (local?.endsWith(from) && remote?.endsWith(to) && inode !== '0') return Number(user);
  }
  return undefined;
}

/** The system user at the other end of a connection over IPv4 loopback. Only Linux tells. */
export async function ownerOfConnection(socket: Socket): Promise<Owner> {
  if (process.platform !== 'linux') return 'unknown';
  const ours = asInTable(socket.localAddress, socket.localPort);
  const theirs = asInTable(socket.remoteAddress, socket.remotePort);
  let listsOurEnd = false;
  for (let reading = 0; reading < READINGS; reading++) {
    for (const file of ['/proc/net/tcp', '/proc/net/tcp6']) {
      const table = await readFile(file, 'latin1').catch(() => '');
      const owner = ownerIn(table, theirs, ours);
      if (owner !== undefined) return owner;
      listsOurEnd ||= ownerIn(table, ours, theirs) !== undefined;
    }
  }
  // Emulators of Linux leave the tables empty.
  return listsOurEnd || socket.destroyed ? 'gone' : 'unknown';
}
