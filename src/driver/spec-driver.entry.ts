import { serveBridge } from './pages/origin/serve-bridge.ts';

Object.assign(window, { leylandDriverFactory: () => ({ serveBridge }) });
