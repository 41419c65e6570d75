import { hoisted, late } from './cycle-first.js';

export const seenFromSecond = [hoisted()];
try {
  seenFromSecond.push(late);
} catch (error) {
  seenFromSecond.push(error.name);
}
