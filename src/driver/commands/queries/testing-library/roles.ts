import type { ByRoleOptions } from '@testing-library/dom';
import type { ARIARoleDefinitionKey } from 'aria-query';
import { $ } from '../../../dom/jquery.ts';
import { testingLibrary } from './library.ts';

export interface RoleSearch {
  role: string;
  name?: ByRoleOptions['name'];
  hidden: boolean;
  native: boolean;
}

export function hasNativeElement(role: string): boolean {
  return testingLibrary().roleElements.has(role as ARIARoleDefinitionKey);
}

/** A `role` attribute may list fallbacks; the first valid one counts. */
function declaredRole(element: Element): string | undefined {
  const tokens = element.getAttribute('role')?.split(/\s+/);
  return tokens?.find((token) => testingLibrary().roles.has(token as ARIARoleDefinitionKey));
}

function tagImplies(element: Element, role: string): boolean {
  if (!element.hasAttribute('role')) return true;
  const inert = document.implementation.createHTMLDocument('');
  inert.body.appendChild(inert.importNode(element, false)).removeAttribute('role');
  return testingLibrary().queries.queryAllByRole(inert.body, role, { hidden: true }).length > 0;
}

export function elementsByRole(scope: JQuery, { role, name, hidden, native }: RoleSearch): HTMLElement[] {
  const { queryAllByRole } = testingLibrary().queries;
  const found = scope
    .toArray()
    .flatMap((root) => queryAllByRole(root, role, { name, hidden, queryFallbacks: true }));
  return $.uniqueSort(found).filter(
    (element) => (declaredRole(element) ?? role) === role && (!native || tagImplies(element, role)),
  );
}

/** One line for each role in the scope, with the accessible names of the elements that have it. */
export function listRoles(scope: JQuery, hidden: boolean): string[] {
  const getRoles = testingLibrary().getRoles as (root: HTMLElement, options: { hidden: boolean }) => object;
  const present = scope.toArray().flatMap((root) => Object.keys(getRoles(root, { hidden })));
  return [...new Set(present)]
    .filter((role) => role !== 'generic')
    .flatMap((role) => {
      const names: string[] = [];
      const collect = (name: string): boolean => names.push(name ? `"${name}"` : '(no name)') > 0;
      elementsByRole(scope, { role, name: collect, hidden, native: false });
      return names.length > 0 ? `  - ${role}: ${names.join(', ')}` : [];
    });
}
