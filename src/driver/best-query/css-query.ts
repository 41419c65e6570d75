import type { ElementQuery } from '../../protocol/element-query.ts';
import { isLastingClass, looksGenerated } from './generated-names.ts';

/** Whether a text of the page may be written into a query. */
export type TextFilter = (text: string) => boolean;

const TEST_ATTRIBUTES = ['data-cy', 'data-test', 'data-testid', 'data-test-id', 'data-qa'];
const NAMING_ATTRIBUTES = ['name', 'placeholder', 'aria-label', 'title', 'alt', 'for', 'href'];
const MAX_VALUE_LENGTH = 60;

function attributeSelectors(element: Element, names: string[], allows: TextFilter): string[] {
  return names.flatMap((name) => {
    const value = element.getAttribute(name);
    if (!value || value.length > MAX_VALUE_LENGTH || !allows(value)) return [];
    const quoted = value.replace(/["\\]/g, '\\$&').replace(/[\n\r\f]/g, (character) => CSS.escape(character));
    return `[${name}="${quoted}"]`;
  });
}

/** Selectors by the attributes that exist for tests' sake. */
export function testSelectors(element: Element, allows: TextFilter): string[] {
  return attributeSelectors(element, TEST_ATTRIBUTES, allows);
}

/** Selectors that say what the element is, whatever its place. */
export function namingSelectors(element: Element, allows: TextFilter): string[] {
  const isLasting = (text: string): boolean => allows(text) && !looksGenerated(text);
  const tag = CSS.escape(element.localName);
  const id = element.getAttribute('id');
  const attributes = attributeSelectors(element, NAMING_ATTRIBUTES, isLasting);
  const isChoice = element.matches('input[type=radio][name], input[type=checkbox][name]');
  const choice = isChoice ? [attributeSelectors(element, ['name', 'value'], isLasting).join('')] : [];
  return [
    ...testSelectors(element, allows),
    ...(id && isLasting(id) ? [`#${CSS.escape(id)}`] : []),
    ...[...attributes, ...choice].map((selector) => tag + selector),
    ...[...element.classList].filter(isLastingClass).map((name) => `${tag}.${name}`),
    ...attributeSelectors(element, ['type', 'role'], allows).map((selector) => tag + selector),
  ];
}

export function matchesOnly(scope: ParentNode, selector: string, element: Element): boolean {
  const found = scope.querySelectorAll(selector);
  return found.length === 1 && found[0] === element;
}

function amongSiblings(element: Element, allows: TextFilter): string {
  const siblings = [...(element.parentNode?.children ?? [element])];
  const tag = CSS.escape(element.localName);
  const isDistinct = (selector: string): boolean =>
    siblings.every((sibling) => sibling.matches(selector) === (sibling === element));
  // Scripts and injected elements shift a child's place, but seldom its place among its own kind.
  const place = siblings.filter((sibling) => sibling.localName === element.localName).indexOf(element) + 1;
  return [...namingSelectors(element, allows), tag].find(isDistinct) ?? `${tag}:nth-of-type(${place})`;
}

/** The shortest chain of parents that leads to the element alone, under a named ancestor if one helps. */
export function pathQuery(element: Element, scope: ParentNode, allows: TextFilter): ElementQuery {
  const steps: string[] = [];
  for (let current: Element | null = element; current && current !== scope; current = current.parentElement) {
    const tail = steps.join(' > ');
    const anchored = tail ? namingSelectors(current, allows).map((anchor) => `${anchor} ${tail}`) : [];
    steps.unshift(amongSiblings(current, allows));
    const selector = [...anchored, steps.join(' > ')].find((each) => matchesOnly(scope, each, element));
    if (selector) return [{ by: 'css', selector }];
  }
  // The top of a shadow tree has no selector, so its path may recur further down.
  const selector = steps.join(' > ');
  const index = [...scope.querySelectorAll(selector)].indexOf(element);
  return [
    { by: 'css', selector },
    { by: 'index', index },
  ];
}
