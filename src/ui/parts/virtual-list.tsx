import './virtual-list.css';
import { defaultRangeExtractor, type Range, useVirtualizer } from '@tanstack/react-virtual';
import {
  type KeyboardEvent,
  type ReactNode,
  useCallback,
  useEffect,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';

type Key = string | number;

export interface VirtualListProps<Item> {
  label: string;
  items: readonly Item[];
  /** Keep it the same function between renders. */
  getKey: (item: Item) => Key;
  /** Give `tabIndex` to the row's first button or link: the list is one stop for Tab, and arrows move in it. */
  renderItem: (item: Item, tabIndex: 0 | -1) => ReactNode;
  /** A guess: rows are measured, and may differ. */
  rowHeight?: number;
  /** False for a row that arrow keys pass over, such as a heading. */
  isFocusable?: (item: Item) => boolean;
  /** The row to bring into view, at first and whenever this changes. */
  currentKey?: Key;
  /** Arrow keys have moved to this row. */
  onMove?: (item: Item) => void;
  /** Stay at the end as rows are added, unless the user has scrolled away from it. */
  follow?: boolean;
}

/** A list this short is rendered whole, so the browser's own search finds every row. */
const WHOLE_LIST = 300;
const PAGE = 15;
const NEAR_END = 40;

const always = (): boolean => true;

/** A scrolling list that renders only the rows in view. It fills a `.column`. */
export function VirtualList<Item>(props: VirtualListProps<Item>): ReactNode {
  const {
    label,
    items,
    getKey,
    renderItem,
    rowHeight = 28,
    isFocusable = always,
    currentKey,
    onMove,
    follow,
  } = props;
  const scroller = useRef<HTMLDivElement>(null);
  const wantsFocus = useRef(false);
  const isAtEnd = useRef(true);
  const lastTop = useRef(0);
  const [focusedKey, setFocusedKey] = useState<Key>();
  const indexes = useMemo(() => new Map(items.map((item, index) => [getKey(item), index])), [items, getKey]);
  const indexOf = (key: Key | undefined): number | undefined => (key === undefined ? key : indexes.get(key));
  const current = indexOf(currentKey);
  const tabStop = indexOf(focusedKey) ?? current ?? items.findIndex(isFocusable);

  const virtualizer = useVirtualizer({
    count: items.length,
    getScrollElement: () => scroller.current,
    estimateSize: () => rowHeight,
    getItemKey: useCallback((index: number) => getKey(items[index]!), [items, getKey]),
    overscan: items.length <= WHOLE_LIST ? WHOLE_LIST : 12,
    useFlushSync: false,
    // The row that has the focus stays rendered, or scrolling would drop the focus.
    rangeExtractor: useCallback(
      (range: Range) =>
        [...new Set([...defaultRangeExtractor(range), Math.max(tabStop, 0)])].sort((a, b) => a - b),
      [tabStop],
    ),
  });
  const height = virtualizer.getTotalSize();

  const hasCurrent = current !== undefined;
  useEffect(() => {
    if (!hasCurrent) return;
    wantsFocus.current = scroller.current!.contains(document.activeElement);
    setFocusedKey(currentKey);
    virtualizer.scrollToIndex(current);
  }, [currentKey, hasCurrent]);

  useLayoutEffect(() => {
    if (follow && isAtEnd.current) scroller.current!.scrollTop = height;
  }, [follow, height]);

  useLayoutEffect(() => {
    if (!wantsFocus.current) return;
    wantsFocus.current = false;
    const row = scroller.current!.querySelector(`:scope > * > [data-index="${tabStop}"]`);
    if (!row?.contains(document.activeElement))
      row?.querySelector<HTMLElement>('button, a[href]')?.focus({ preventScroll: true });
  }, [tabStop]);

  function onKeyDown(event: KeyboardEvent): void {
    const distance = {
      ArrowDown: 1,
      ArrowUp: -1,
      PageDown: PAGE,
      PageUp: -PAGE,
      End: Infinity,
      Home: -Infinity,
    }[event.key];
    if (distance === undefined || event.altKey || event.defaultPrevented) return;
    event.preventDefault();
    const stops = items.flatMap((item, index) => (isFocusable(item) ? index : []));
    const target = stops[Math.max(0, Math.min(stops.length - 1, stops.indexOf(tabStop) + distance))];
    if (target === undefined || target === tabStop) return;
    wantsFocus.current = true;
    setFocusedKey(getKey(items[target]!));
    virtualizer.scrollToIndex(target === stops[0] ? 0 : target);
    onMove?.(items[target]!);
  }

  function onScroll(): void {
    const { scrollHeight, scrollTop, clientHeight } = scroller.current!;
    // Rows may be added between a scroll and its event, so only a move upwards counts as leaving the end.
    if (scrollHeight - scrollTop - clientHeight < NEAR_END) isAtEnd.current = true;
    else if (scrollTop < lastTop.current) isAtEnd.current = false;
    lastTop.current = scrollTop;
  }

  return (
    <div className="virtual-list" ref={scroller} onScroll={onScroll} onKeyDown={onKeyDown}>
      <ul aria-label={label} style={{ height }}>
        {virtualizer.getVirtualItems().map(({ key, index, start }) => (
          <li
            key={key}
            ref={virtualizer.measureElement}
            data-index={index}
            aria-posinset={index + 1}
            aria-setsize={items.length}
            style={{ top: start }}
            onFocus={() => isFocusable(items[index]!) && setFocusedKey(getKey(items[index]!))}
          >
            {renderItem(items[index]!, index === tabStop ? 0 : -1)}
          </li>
        ))}
      </ul>
    </div>
  );
}
