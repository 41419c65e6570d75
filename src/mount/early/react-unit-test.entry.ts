// `cypress-react-unit-test`, whose mount yields the element itself.
import { createEarlyAdapter } from './create-early-adapter.ts';

export const { mount, unmount, createMount, mountHook } = createEarlyAdapter(({ component }) => component);
export default mount;
