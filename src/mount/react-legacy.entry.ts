// React 16 and 17, and React 18 in its legacy mode.
import { createAdapter } from './react/create-adapter.ts';
import { createLegacyRoot } from './react/legacy-root.ts';

export { getContainerEl } from './container.ts';
export const { mount, unmount, createMount } = createAdapter(createLegacyRoot);
