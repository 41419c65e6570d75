import { seenFromSecond } from './cycle-second.js';

export const late = 'ready';
export { seenFromSecond };

export function hoisted() {
  return 'hoisted';
}
