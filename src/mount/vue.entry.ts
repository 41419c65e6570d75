import * as testUtils from '@vue/test-utils';
import { getContainerEl } from './container.ts';
import { type Chainable, cy, Cypress } from './globals.ts';
import { logMount } from './log-mount.ts';
import { startPause, yieldAfter } from './pause.ts';
import { setupHooks } from './setup-hooks.ts';

type TestUtilsOptions = testUtils.ComponentMountingOptions<Component>;
type GlobalOptions = NonNullable<TestUtilsOptions['global']>;

type MountOptions = TestUtilsOptions & {
  log?: boolean;
  /** The older name of `global`, where `use` and `mixin` add to `plugins` and `mixins`. */
  extensions?: GlobalOptions & { use?: GlobalOptions['plugins']; mixin?: GlobalOptions['mixins'] };
};

interface Component {
  name?: string;
  __file?: string;
}

interface MountReturn {
  wrapper: testUtils.VueWrapper;
  component: unknown;
}

const HOST_ID = '__cy_vue_root';

const { mount: mountWrapper, shallowMount: _shallowMount, ...otherUtils } = testUtils;

/** Vue Test Utils without its own ways to mount, which would not clean up between tests. */
export const VueTestUtils = otherUtils;

function removeComponent(): void {
  Cypress.vueWrapper?.unmount();
  document.getElementById(HOST_ID)?.remove();
  Cypress.vueWrapper = null;
  Cypress.vue = null;
}

function globalOptions({ extensions, global }: MountOptions): GlobalOptions | undefined {
  if (!extensions) return global;
  return {
    ...extensions,
    plugins: [extensions.plugins ?? [], extensions.use ?? []].flat(),
    mixins: [extensions.mixins ?? [], extensions.mixin ?? []].flat(),
    ...global,
  };
}

function displayName({ name, __file }: Component): string {
  const path = __file?.replace(/(\/index)?\.(js|ts|vue)$/, '');
  return name || path?.split('/').at(-1) || 'unknown';
}

export function mount(component: Component, options: MountOptions = {}): Chainable<MountReturn> {
  removeComponent();
  return cy.then(() => {
    const host = document.createElement('div');
    host.id = HOST_ID;
    getContainerEl().append(host);

    const wrapper = mountWrapper(component, { attachTo: host, ...options, global: globalOptions(options) });
    Cypress.vueWrapper = wrapper;
    Cypress.vue = wrapper.vm;

    return yieldAfter<MountReturn>(startPause(1), { wrapper, component: wrapper.vm }, () => {
      if (options.log !== false) logMount('mount', displayName(component), options.props);
    });
  });
}

setupHooks(removeComponent);
