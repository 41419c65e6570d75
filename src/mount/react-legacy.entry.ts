// React 16 and 17, and React 18 in its legacy mode.
import type { ReactElement } from 'react';
import ReactDOM from 'react-dom';
import { createAdapter } from './react/create-adapter.ts';

interface LegacyReactDom {
  render(element: ReactElement, container: Element): void;
  unmountComponentAtNode(container: Element): void;
}

export { getContainerEl } from './container.ts';
export const { mount, unmount, createMount } = createAdapter((container, options) => {
  const reactDom = (options.ReactDom ?? ReactDOM) as LegacyReactDom;
  return {
    render: (element) => reactDom.render(element, container),
    unmount: () => reactDom.unmountComponentAtNode(container),
  };
});
