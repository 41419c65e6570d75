export { increment } from './counter.js';
export class Shape {}
