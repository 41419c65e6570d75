import type { Result } from 'axe-core';

const MAX_NODES_SHOWN = 5;

function describeViolation({ id, impact, help, nodes }: Result): string {
  const places = nodes.slice(0, MAX_NODES_SHOWN).map(({ target }) => `    ${target.join(' ')}`);
  if (nodes.length > MAX_NODES_SHOWN) places.push(`    and ${nodes.length - MAX_NODES_SHOWN} more`);
  return [`  ${id} (${impact}): ${help}`, ...places].join('\n');
}

export function describeViolations(violations: Result[]): string {
  const count = `${violations.length} accessibility ${violations.length === 1 ? 'violation was' : 'violations were'}`;
  return `${count} detected:\n\n${violations.map(describeViolation).join('\n')}`;
}
