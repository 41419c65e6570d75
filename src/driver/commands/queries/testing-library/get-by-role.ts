import { ensureSubjectType } from '../../../dom/ensure.ts';
import { inspect } from '../../../dom/inspect.ts';
import { withSelector, wrap } from '../../../dom/jquery.ts';
import { isRegExp } from '../../../dom/types.ts';
import type { Driver } from '../../../driver.ts';
import { usageError } from '../../../errors/command-error.ts';
import type { Command } from '../../../queue/command.ts';
import { captureWithin, includesShadowDom, scopeOfSubject, withShadowRoots } from '../scope.ts';
import { type QueryOptions, rewordExistence, startQuery } from '../start-query.ts';
import { localiseMatchers } from './library.ts';
import { elementsByRole, hasNativeElement, listRoles, type RoleSearch } from './roles.ts';

type RoleOptions = QueryOptions & Partial<Omit<RoleSearch, 'role'>>;

const OPTION_NAMES = ['name', 'hidden', 'native', 'includeShadowDom', 'log', 'timeout'];

function parseSearch(role: unknown, options: RoleOptions): RoleSearch {
  if (typeof role !== 'string' || !/^\S+$/.test(role)) {
    throw usageError(
      `\`cy.getByRole()\` takes one role as a string, such as 'button'. You passed ${inspect(role)}.`,
    );
  }
  const unknown = Object.keys(options).find((key) => !OPTION_NAMES.includes(key));
  if (unknown) {
    throw usageError(
      `\`cy.getByRole()\` has no \`${unknown}\` option; it takes ${OPTION_NAMES.join(', ')}. Narrow by state with \`.filter()\`.`,
    );
  }
  const { name, hidden = false, native = hasNativeElement(role) } = options;
  if (!isRegExp(name) && !['undefined', 'string', 'number', 'function'].includes(typeof name)) {
    throw usageError(
      `\`cy.getByRole()\` takes a string, number, pattern or function as \`name\`. You passed ${inspect(name)}.`,
    );
  }
  if (native && !hasNativeElement(role)) {
    throw usageError(
      `\`cy.getByRole()\` got \`{ native: true }\`, but HTML has no element with the role "${role}".`,
    );
  }
  return { role, name: localiseMatchers(name), hidden, native };
}

function describeSearch({ role, name, hidden, native }: RoleSearch): string {
  const kind = `${hidden ? '' : 'accessible '}${native ? 'native ' : ''}element`;
  const named =
    name === undefined ? '' : ` and name ${typeof name === 'string' ? `"${name}"` : inspect(name)}`;
  return `${kind.startsWith('native') ? 'a' : 'an'} ${kind} with the role "${role}"${named}`;
}

function explainMiss(scope: JQuery, search: RoleSearch): string {
  const miss = `Expected to find ${describeSearch(search)}, but never did.`;
  if (elementsByRole(scope, { ...search, native: false }).length > 0) {
    return `${miss}\n\nAn element has this role only through its \`role\` attribute. Pass \`{ native: false }\` to match it.`;
  }
  const roles = listRoles(scope, search.hidden);
  return roles.length > 0 ? `${miss}\n\nRoles and names that were found:\n\n${roles.join('\n')}` : miss;
}

export function addGetByRole(driver: Driver): void {
  driver.commands.addQuery('getByRole', function (this: Command, role: unknown, options: RoleOptions = {}) {
    const report = startQuery(driver, this, 'getByRole', options);
    const search = parseSearch(role, options);
    const within = captureWithin(driver);
    const includeShadowDom = includesShadowDom(driver, options);
    let scope = wrap(null);
    rewordExistence(this, ({ negated }) =>
      negated
        ? `Expected not to find ${describeSearch(search)}, but continuously found it.`
        : explainMiss(scope, search),
    );

    return (subject: unknown) => {
      ensureSubjectType(driver, subject, ['optional', 'element', 'window', 'document'], 'getByRole');
      const base = scopeOfSubject(subject) ?? within() ?? wrap(driver.frames.appDocument.documentElement);
      scope = includeShadowDom ? withShadowRoots(base, 'after') : base;
      return report(withSelector(wrap(elementsByRole(scope, search)), `getByRole(${inspect(role)})`));
    };
  });
}
