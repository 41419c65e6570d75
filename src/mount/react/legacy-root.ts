import type { ReactElement } from 'react';
import ReactDOM from 'react-dom';
import type { MountOptions, Root } from './create-adapter.ts';

interface LegacyReactDom {
  render(element: ReactElement, container: Element): void;
  unmountComponentAtNode(container: Element): void;
}

/** Renders as React did before `createRoot`: at once, and without batching outside events. */
export function createLegacyRoot(container: HTMLElement, options: MountOptions): Root {
  const reactDom = (options.ReactDom ?? ReactDOM) as LegacyReactDom;
  return {
    render: (element) => reactDom.render(element, container),
    unmount: () => reactDom.unmountComponentAtNode(container),
  };
}
