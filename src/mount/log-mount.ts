import { getContainerEl } from './container.ts';
import { Cypress } from './globals.ts';

export function logMount(command: 'mount' | 'rerender', componentName: string, props: unknown): void {
  Cypress.log({
    name: command,
    type: 'parent',
    message: [`<${componentName} ... />`],
    $el: getContainerEl().firstElementChild,
    consoleProps: () => ({ props }),
  });
}
