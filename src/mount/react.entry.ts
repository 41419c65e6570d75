// React 18 and later.
import ReactDOM from 'react-dom/client';
import { createAdapter } from './react/create-adapter.ts';

export { getContainerEl } from './container.ts';
export const { mount, unmount, createMount } = createAdapter((container) => ReactDOM.createRoot(container));
