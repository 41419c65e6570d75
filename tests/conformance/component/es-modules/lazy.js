export { count } from './counter.js';
export const url = import.meta.url;
