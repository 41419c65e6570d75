export { getContainerEl, ROOT_SELECTOR } from './container.ts';
export { setupHooks } from './setup-hooks.ts';
