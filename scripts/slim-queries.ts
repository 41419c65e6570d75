import { elementRoles, roleElements, roles } from 'aria-query';
import type { Plugin } from 'rolldown';

const PREFIX = '\0slim:';

const asMap = (entries: unknown[]): string => `new Map(${JSON.stringify(entries)})`;

const STAND_INS: Record<string, string> = {
  // These two print the errors of queries and links to a playground.
  'pretty-format': 'export const plugins = {}; export const format = () => "";',
  'lz-string': 'export default {};',
  // Of a role's definition, only queries by state read anything.
  'aria-query': `
    export const roles = ${asMap(roles.keys().map((role) => [role, 0]))};
    export const elementRoles = ${asMap(elementRoles.entries().map(([element, its]) => [element, [...its]]))};
    export const roleElements = ${asMap(
      roleElements.entries().map(([role, elements]) => [role, [...elements].map(({ name }) => ({ name }))]),
    )};`,
};

/** Leaves out what Testing Library needs only for more than finding all elements of a role, label or test id. */
export const slimQueries: Plugin = {
  name: 'slim-queries',
  resolveId: (id) => (Object.hasOwn(STAND_INS, id) ? PREFIX + id : null),
  load: (id) => (id.startsWith(PREFIX) ? STAND_INS[id.slice(PREFIX.length)] : null),
};
