import { useLayoutEffect, useState } from 'react';
import { carryOver } from './layout.js';

/** Follows an element's `scrollTop`, and moves it when the layout changes, so that the same items stay in view. */
export function useScrollPosition(ref, layout) {
  const [state, setState] = useState({ layout, scrollTop: 0, correction: undefined });

  // Adjusted while rendering, so that the rows in view are never unmounted in between.
  if (state.layout !== layout) {
    const scrollTop = carryOver(state.scrollTop, state.layout, layout);
    setState({ layout, scrollTop, correction: scrollTop === state.scrollTop ? undefined : { scrollTop } });
  }

  const { correction } = state;
  useLayoutEffect(() => {
    if (correction) ref.current.scrollTop = correction.scrollTop;
  }, [ref, correction]);

  function onScroll({ currentTarget: { scrollTop } }) {
    setState((current) => ({ ...current, scrollTop }));
  }
  return [state.scrollTop, onScroll];
}
