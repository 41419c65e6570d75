import '../leyland.js';

type PropsOf<Component> = Component extends (internals: any, props: infer Props) => unknown
  ? Props
  : Record<string, unknown>;

export interface MountOptions<Component = unknown> {
  props?: PropsOf<Component>;
  context?: Map<unknown, unknown>;
  events?: Record<string, (event: any) => unknown>;
  intro?: boolean;
  log?: boolean;
}

export interface MountReturn {
  /** What the component exports. */
  component: Record<string, any>;
}

export function mount<Component>(
  component: Component,
  options?: MountOptions<Component>,
): Cypress.Chainable<MountReturn>;
