import { GeneratedNames } from '../../dom-snapshots/generated-names.ts';

const MOST_CLASSES = 3;

const TEST_IDS = ['data-cy', 'data-testid', 'data-test'];

/** Names an element as a person would, such as `button.save`, without what a build or a library has generated. */
export function labelOf(element: Element): string {
  const names = new GeneratedNames();
  const id = element.getAttribute('id');
  const classes = names
    .inClasses([...element.classList])
    .map((name) => (name.includes('{') ? name.replaceAll(/^(?:css|sc)-\{.*|[-_]*\{.*?\}|^_/g, '') : name))
    .filter(Boolean)
    .slice(0, MOST_CLASSES);
  const hints = (id && names.inId(id) === id ? `#${id}` : '') + classes.map((name) => `.${name}`).join('');
  const testId = hints ? undefined : TEST_IDS.find((name) => element.hasAttribute(name));
  return element.localName + (testId ? `[${testId}=${names.inValue(element.getAttribute(testId)!)}]` : hints);
}
