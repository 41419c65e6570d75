export const ROOT_SELECTOR: string;

/** The element that components are mounted in. */
export function getContainerEl(): HTMLElement;

/** Calls `cleanUp` between tests, and makes page commands such as `cy.visit` fail. */
export function setupHooks(cleanUp?: () => void): void;
