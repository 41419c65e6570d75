import type { ReactNode } from 'react';

/** The name of the component at the top of `node`, for the command log. */
export function displayName(node: ReactNode): string {
  const type = (node as { type?: { displayName?: unknown; name?: string } } | null | undefined)?.type;
  return (typeof type?.displayName === 'string' && type.displayName) || type?.name || 'Unknown';
}
