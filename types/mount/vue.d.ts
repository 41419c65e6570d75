import '../leyland.js';

type PropsOf<Component> = Component extends new (...args: any[]) => { $props: infer Props }
  ? Props
  : Record<string, unknown>;

/** The mounting options of Vue Test Utils. */
export interface MountOptions<Component = unknown> {
  props?: PropsOf<Component> & Record<string, unknown>;
  attrs?: Record<string, unknown>;
  slots?: Record<string, unknown>;
  data?(): object;
  global?: {
    plugins?: any[];
    mixins?: any[];
    provide?: Record<string | symbol, unknown>;
    components?: Record<string, any>;
    directives?: Record<string, any>;
    mocks?: Record<string, unknown>;
    stubs?: Record<string, unknown> | string[];
    config?: object;
  };
  log?: boolean;
}

export interface MountReturn {
  /** The wrapper of Vue Test Utils. */
  wrapper: any;
  component: any;
}

export function mount<Component>(
  component: Component,
  options?: MountOptions<Component>,
): Cypress.Chainable<MountReturn>;

/** Vue Test Utils without its own ways to mount. */
export const VueTestUtils: Record<string, any>;
