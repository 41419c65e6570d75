import { getRoles, isInaccessible, queries } from '@testing-library/dom';
import { type ARIARoleDefinitionKey, roleElements, roles } from 'aria-query';
import type { QueryStep } from '../../protocol/element-query.ts';
import { matchesOnly, testSelectors, type TextFilter } from './css-query.ts';

export type StepFinder = (element: Element, scope: ParentNode, allows: TextFilter) => QueryStep | undefined;

const MAX_NAME_LENGTH = 80;
const NAMELESS_ROLES = new Set(['generic', 'presentation', 'none']);

function isOnly(found: Element[], element: Element): boolean {
  return found.length === 1 && found[0] === element;
}

/** Asked of a childless copy in an inert document, which runs no constructor and loads no image. */
function implicitRole(element: Element): string | undefined {
  const copy = element.ownerDocument.implementation.createHTMLDocument('').importNode(element, false);
  copy.removeAttribute('role');
  const rolesIn = getRoles as (root: HTMLElement, options: { hidden: boolean }) => object;
  return Object.keys(rolesIn(copy as HTMLElement, { hidden: true }))[0];
}

export const byRole: StepFinder = (element, scope, allows) => {
  const tokens = element.getAttribute('role')?.split(/\s+/);
  const implicit = implicitRole(element);
  const role = tokens ? tokens.find((token) => roles.has(token as ARIARoleDefinitionKey)) : implicit;
  if (!role || NAMELESS_ROLES.has(role)) return undefined;

  const names = new Map<Element | null, string>();
  const found = queries.queryAllByRole(scope as HTMLElement, role, {
    queryFallbacks: true,
    hidden: true,
    name: (name, each) => Boolean(names.set(each, name)),
  });
  const name = names.get(element);
  if (!name || name.length > MAX_NAME_LENGTH || !allows(name)) return undefined;
  // Hidden namesakes are looked at last, since telling what is hidden costs most.
  const namesakes = found.filter((each) => names.get(each) === name && !isInaccessible(each));
  if (!isOnly(namesakes, element)) return undefined;
  const isBorrowed = role !== implicit && roleElements.has(role as ARIARoleDefinitionKey);
  return isBorrowed ? { by: 'role', role, name, native: false } : { by: 'role', role, name };
};

function labelText(label: Element): string {
  const controls = 'button, meter, output, progress, select, textarea, input';
  const textOf = (node: Node): string => {
    if (node.nodeType === node.TEXT_NODE) return node.textContent ?? '';
    return (node as Element).matches?.(controls) ? '' : [...node.childNodes].map(textOf).join('');
  };
  return textOf(label);
}

export const byLabel: StepFinder = (element, scope, allows) => {
  const labels = [...((element as HTMLInputElement).labels ?? [])].map(labelText);
  const text = [...labels, element.getAttribute('aria-label') ?? '']
    .map((each) => each.trim().replace(/\s+/g, ' '))
    .filter((each) => each && each.length <= MAX_NAME_LENGTH && allows(each))
    .find((each) => isOnly(queries.queryAllByLabelText(scope as HTMLElement, each), element));
  return text ? { by: 'label', text } : undefined;
};

export const byTestId: StepFinder = (element, scope, allows) => {
  const id = element.getAttribute('data-testid');
  if (id && allows(id) && isOnly(queries.queryAllByTestId(scope as HTMLElement, id), element)) {
    return { by: 'testId', id };
  }
  const selector = testSelectors(element, allows).find((each) => matchesOnly(scope, each, element));
  return selector ? { by: 'css', selector } : undefined;
};
