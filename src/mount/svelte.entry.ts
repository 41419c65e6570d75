import * as svelte from 'svelte';
import { getContainerEl } from './container.ts';
import { type Chainable, cy } from './globals.ts';
import { logMount } from './log-mount.ts';
import { startPause, yieldAfter } from './pause.ts';
import { setupHooks } from './setup-hooks.ts';

interface MountOptions extends Partial<svelte.MountOptions> {
  /** Off unless asked for. */
  log?: boolean;
}

let instance: object | undefined;

function removeComponent(): void {
  if (instance) void svelte.unmount(instance);
  instance = undefined;
}

export function mount(
  source: svelte.Component | { default: svelte.Component },
  options: MountOptions = {},
): Chainable<{ component: object }> {
  const component = 'default' in source ? source.default : source;
  return cy.then(() => {
    removeComponent();
    instance = svelte.mount(component, { target: getContainerEl(), ...options });
    return yieldAfter(startPause(0), { component: instance }, () => {
      if (options.log) logMount('mount', component.name || 'unknown', options.props);
    });
  });
}

setupHooks(removeComponent);
