/**
 * The ids that are selected after choosing the item at `index`.
 * A range runs from `anchorIndex`, and is taken from the data, so it includes items that are not rendered.
 */
export function nextSelection(
  { items, selected, anchorIndex, index },
  { altKey, ctrlKey, metaKey, shiftKey },
) {
  const from = shiftKey ? (anchorIndex ?? index) : index;
  const chosen = items.slice(Math.min(from, index), Math.max(from, index) + 1).map((item) => item.id);

  if (altKey) {
    const removed = new Set(chosen);
    return selected.filter((id) => !removed.has(id));
  }
  if (metaKey || ctrlKey) return [...new Set([...selected, ...chosen])];
  return chosen;
}
