export let count = 0;

export function increment() {
  count++;
}

export function receiver() {
  return this;
}

export class Shape {}

export default function () {}
