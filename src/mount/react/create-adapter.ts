import * as React from 'react';
import { getContainerEl } from '../container.ts';
import { type Chainable, cy } from '../globals.ts';
import { logMount } from '../log-mount.ts';
import { startPause, yieldAfter } from '../pause.ts';
import { setupHooks } from '../setup-hooks.ts';
import { displayName } from './display-name.ts';

export interface MountOptions {
  /** Renders inside `React.StrictMode`. */
  strict?: boolean;
  log?: boolean;
  /** React 16 and 17: the `react-dom` module to render with. */
  ReactDom?: unknown;
}

export interface MountReturn {
  component: React.ReactNode;
  /** Renders again in place, so that components keep their state. */
  rerender(node: React.ReactNode): Chainable<MountReturn>;
}

export interface Root {
  render(element: React.ReactElement): void;
  unmount(): void;
}

export type Mount = (
  node: React.ReactNode,
  options?: MountOptions,
  rerenderKey?: string,
) => Chainable<MountReturn>;

export interface Adapter {
  mount: Mount;
  unmount(): Chainable<unknown>;
  /** Gives a `mount` that has other default options. */
  createMount(defaults: MountOptions): Mount;
}

/**
 * Cypress sets a timer right after it asks for the render. React 18 has posted its task by then, and renders first.
 * React 19 posts it a microtask later, and so has not rendered when the next command runs. Suites rely on each.
 */
function pauseAfterRender(): Promise<void> {
  const { scheduler } = globalThis as { scheduler?: Scheduler };
  if (Number.parseInt(React.version, 10) < 19 || !scheduler) return startPause(0);
  // A timer can be clamped, and would then lose the race.
  return scheduler.postTask(() => {}, { priority: 'user-blocking' });
}

/** Builds the adapter on one of React's two ways to render into an element. */
export function createAdapter(createRoot: (container: HTMLElement, options: MountOptions) => Root): Adapter {
  let root: Root | undefined;
  let mountCount = 0;

  function removeRoot(): void {
    const mounted = root;
    root = undefined;
    mounted?.unmount();
  }

  function render(
    command: 'mount' | 'rerender',
    node: React.ReactNode,
    options: MountOptions,
    key: string,
  ): Chainable<MountReturn> {
    return cy.then(() => {
      root ??= createRoot(getContainerEl(), options);
      root.render(React.createElement(options.strict ? React.StrictMode : React.Fragment, { key }, node));
      const mounted: MountReturn = {
        component: node,
        rerender: (next) => render('rerender', next, options, key),
      };
      return yieldAfter(pauseAfterRender(), mounted, () => {
        if (options.log === false) return;
        logMount(command, displayName(node), React.isValidElement(node) ? node.props : undefined);
      });
    });
  }

  const mount: Mount = (node, options = {}, rerenderKey) => {
    removeRoot();
    // Two mounts queued in one go share a root: a new key makes the second replace the first.
    return render('mount', node, options, rerenderKey ?? `mount-${++mountCount}`);
  };

  setupHooks(removeRoot);
  return {
    mount,
    unmount: () => cy.then(removeRoot),
    createMount: (defaults) => (node, options) => mount(node, { ...defaults, ...options }),
  };
}
