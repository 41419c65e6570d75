export const ROOT_SELECTOR = '[data-cy-root]';

/** The root element up to Cypress 9. */
const OLD_ROOT_ID = '__cy_root';

/** The element that components are mounted into. */
export function getContainerEl(): HTMLElement {
  const container =
    document.querySelector<HTMLElement>(ROOT_SELECTOR) ?? document.getElementById(OLD_ROOT_ID);
  if (container) return container;
  throw new Error(
    `No element found that matches selector ${ROOT_SELECTOR}. Components are mounted into it: add <div data-cy-root></div> to component-index.html.`,
  );
}
