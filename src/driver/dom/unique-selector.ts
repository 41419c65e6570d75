const ATTRIBUTES_WITH_OWN_STRATEGY = new Set(['id', 'class', 'style']);

function attributeSelectors(element: Element, name: string): string[] {
  const value = element.getAttribute(name);
  if (value === null) return [];
  const quoted = value.replace(/["\\]/g, '\\$&').replace(/[\n\r\f]/g, (character) => CSS.escape(character));
  return [`[${CSS.escape(name)}${value === '' ? '' : `="${quoted}"`}]`];
}

function positionSelector(element: Element): string {
  const siblings = [...(element.parentNode?.children ?? [element])];
  return `:nth-child(${siblings.indexOf(element) + 1})`;
}

function candidates(element: Element, strategy: string): string[] {
  switch (strategy) {
    case 'id':
      return element.getAttribute('id') ? [`#${CSS.escape(element.getAttribute('id') ?? '')}`] : [];
    case 'class':
      return [...element.classList].map((name) => `.${CSS.escape(name)}`);
    case 'tag':
      return [CSS.escape(element.localName)];
    case 'nth-child':
      return [positionSelector(element)];
    case 'attributes':
      return element
        .getAttributeNames()
        .filter((name) => !ATTRIBUTES_WITH_OWN_STRATEGY.has(name))
        .flatMap((name) => attributeSelectors(element, name));
    default:
      return attributeSelectors(element, strategy.replace(/^attribute:/, ''));
  }
}

/** The first candidate, by priority, that tells the element from its siblings. */
function stepFor(element: Element, priority: string[]): string {
  const siblings = [...(element.parentNode?.children ?? [])].filter((sibling) => sibling !== element);
  const isDistinct = (selector: string): boolean => !siblings.some((sibling) => sibling.matches(selector));
  return (
    priority.flatMap((strategy) => candidates(element, strategy)).find(isDistinct) ??
    positionSelector(element)
  );
}

/** A selector that matches only this element in its document or shadow root, with as few ancestors as that takes. */
export function uniqueSelector(element: Element, priority: string[]): string {
  const root = element.getRootNode() as ParentNode;
  const steps: string[] = [];
  for (let current: Element | null = element; current; current = current.parentElement) {
    steps.unshift(stepFor(current, priority));
    if (root.querySelectorAll(steps.join(' > ')).length === 1) break;
  }
  return steps.join(' > ');
}
