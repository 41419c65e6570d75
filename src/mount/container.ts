export const ROOT_SELECTOR = '[data-cy-root]';

/** The element that components are mounted into. */
export function getContainerEl(): HTMLElement {
  const container = document.querySelector<HTMLElement>(ROOT_SELECTOR);
  if (container) return container;
  throw new Error(
    `No element found that matches selector ${ROOT_SELECTOR}. Components are mounted into it: add <div data-cy-root></div> to component-index.html.`,
  );
}
