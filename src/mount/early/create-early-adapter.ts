import * as React from 'react';
import { type Chainable, cy } from '../globals.ts';
import { createAdapter, type MountOptions, type MountReturn } from '../react/create-adapter.ts';
import { displayName } from '../react/display-name.ts';
import { createLegacyRoot } from '../react/legacy-root.ts';
import { setupHooks } from '../setup-hooks.ts';
import { injectStyles, removeInjectedStyles, type StyleOptions } from './inject-styles.ts';

interface EarlyOptions extends MountOptions, StyleOptions {
  /** The alias of the element; the component's name by default. */
  alias?: string;
}

interface HookResult<Value> {
  /** What the hook last returned. Throws what the hook threw. */
  readonly current: Value | undefined;
  error: unknown;
}

type EarlyMount<Subject> = (node: React.ReactNode, options?: EarlyOptions) => Chainable<Subject>;

interface EarlyAdapter<Subject> {
  mount: EarlyMount<Subject>;
  unmount(): Chainable<unknown>;
  createMount(defaults: EarlyOptions): EarlyMount<Subject>;
  mountHook<Value>(
    useHook: () => Value,
    options?: { wrapper?: React.ComponentType<React.PropsWithChildren> },
  ): Chainable<HookResult<Value>>;
}

/** The React adapter as it was up to Cypress 10, with style options, an alias and `mountHook`. */
export function createEarlyAdapter<Subject>(
  subjectOf: (mounted: MountReturn & { unmount(): void }) => Subject,
): EarlyAdapter<Subject> {
  const { mount: mountPlainly, unmount } = createAdapter(createLegacyRoot);
  setupHooks(removeInjectedStyles);

  const mount: EarlyMount<Subject> = (node, options = {}) => {
    injectStyles(options);
    cy.wrap(node, { log: false }).as(options.alias ?? displayName(node));
    return mountPlainly(node, options).then((mounted) =>
      cy.wrap(subjectOf({ ...mounted, unmount }), { log: false }),
    );
  };

  return {
    mount,
    unmount,
    createMount: (defaults) => (node, options) => mount(node, { ...defaults, ...options }),
    mountHook(useHook, { wrapper = React.Fragment } = {}) {
      let value: ReturnType<typeof useHook> | undefined;
      const result: HookResult<ReturnType<typeof useHook>> = {
        error: null,
        get current() {
          if (result.error) throw result.error;
          return value;
        },
      };
      function TestHook(): null {
        try {
          value = useHook();
          result.error = null;
        } catch (error) {
          // A hook suspends by throwing a promise.
          if (error instanceof Promise) throw error;
          result.error = error;
        }
        return null;
      }
      mount(React.createElement(wrapper, null, React.createElement(TestHook)));
      return cy.wrap(result, { log: false });
    },
  };
}
