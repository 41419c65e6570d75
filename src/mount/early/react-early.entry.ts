// `@cypress/react` up to version 6, which is `cypress/react` in Cypress 10.
import { createEarlyAdapter } from './create-early-adapter.ts';

export const { mount, unmount, createMount, mountHook } = createEarlyAdapter((mounted) => mounted);
