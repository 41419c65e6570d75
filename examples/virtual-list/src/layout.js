const DEFAULT_HEIGHT = 20;

/** `tops[i]` is where item `i` starts. One more entry, the last, is the height of all items. */
export function layOut(items) {
  const tops = [0];
  for (const item of items) tops.push(tops.at(-1) + (item.height ?? DEFAULT_HEIGHT));
  return { items, tops, indexById: new Map(items.map((item, index) => [item.id, index])) };
}

/** The index of the item that covers `y`, by binary search. */
function indexAt({ items, tops }, y) {
  let [low, high] = [0, items.length - 1];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (tops[middle] <= y) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** The items to render, as bounds for `slice`: those in view, and `buffer` more on each side. */
export function renderedRange(layout, scrollTop, height, buffer) {
  const firstVisible = indexAt(layout, scrollTop);
  const lastVisible = indexAt(layout, scrollTop + height - 1);
  return [Math.max(firstVisible - buffer, 0), lastVisible + 1 + buffer];
}

/** The `scrollTop` that leaves the topmost item where it was, or else the first one after it that is still there. */
export function carryOver(scrollTop, before, after) {
  for (let index = indexAt(before, scrollTop); index < before.items.length; index++) {
    const newIndex = after.indexById.get(before.items[index].id);
    if (newIndex !== undefined) return scrollTop + after.tops[newIndex] - before.tops[index];
  }
  return scrollTop;
}
