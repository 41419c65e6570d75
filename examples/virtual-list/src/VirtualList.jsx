import { useId, useMemo, useRef, useState } from 'react';
import { layOut, renderedRange } from './layout.js';
import { nextSelection } from './selection.js';
import { useInertialWheel } from './useInertialWheel.js';
import { useScrollPosition } from './useScrollPosition.js';
import './VirtualList.css';

const ARROW_STEPS = { ArrowUp: -1, ArrowDown: 1 };

/**
 * A list that renders only what is in view, however many items it has.
 * An item has a unique `id`, a `label`, and optionally a `height` in pixels.
 * The selection is controlled: `selected` holds ids, and `onSelect` gets the next ones.
 */
export function VirtualList({
  items,
  height,
  buffer = 0,
  selected = [],
  onSelect,
  renderItem = (item) => item.label,
  label = 'Items',
}) {
  const ref = useRef(null);
  const listId = useId();
  const layout = useMemo(() => layOut(items), [items]);
  const selectedIds = useMemo(() => new Set(selected), [selected]);
  // Ids and not indexes, because items come and go. A range starts at the anchor, and arrow keys at the active item.
  const [{ anchorId, activeId }, setCursor] = useState({});
  const [scrollTop, onScroll] = useScrollPosition(ref, layout);
  useInertialWheel(ref);

  const { tops, indexById } = layout;
  const [start, end] = renderedRange(layout, scrollTop, height, buffer);
  const activeIndex = indexById.get(activeId);

  function choose(index, event) {
    const { id } = items[index];
    const anchorIndex = indexById.get(anchorId);
    setCursor({ anchorId: event.shiftKey && anchorIndex !== undefined ? anchorId : id, activeId: id });
    onSelect?.(nextSelection({ items, selected, anchorIndex, index }, event));
  }

  function onKeyDown(event) {
    const index = (activeIndex ?? -1) + ARROW_STEPS[event.key];
    if (!items[index]) return;
    event.preventDefault();
    choose(index, event);
    const list = ref.current;
    list.scrollTop = Math.min(Math.max(list.scrollTop, tops[index + 1] - height), tops[index]);
  }

  return (
    <div
      ref={ref}
      className="virtual-list"
      style={{ height }}
      role="listbox"
      aria-label={label}
      aria-multiselectable
      aria-activedescendant={
        activeIndex >= start && activeIndex < end ? `${listId}${activeIndex}` : undefined
      }
      tabIndex={0}
      onScroll={onScroll}
      onKeyDown={onKeyDown}
    >
      <div className="virtual-list-content" style={{ height: tops.at(-1) }}>
        {items.slice(start, end).map((item, offset) => {
          const index = start + offset;
          return (
            <div
              key={item.id}
              id={`${listId}${index}`}
              className="virtual-list-row"
              style={{ top: tops[index], height: tops[index + 1] - tops[index] }}
              role="option"
              aria-selected={selectedIds.has(item.id)}
              aria-posinset={index + 1}
              aria-setsize={items.length}
              onClick={(event) => choose(index, event)}
            >
              {renderItem(item)}
            </div>
          );
        })}
      </div>
    </div>
  );
}
