export let currency = 'EUR';

export function setCurrency(next) {
  currency = next;
}

export const priceOf = (fruit) => fruit.length;
