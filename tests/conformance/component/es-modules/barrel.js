export * from './counter.js';
export * from './twin.js';
export * as counter from './counter.js';
export { count as 'current count', default as anonymous } from './counter.js';
export default () => {};
