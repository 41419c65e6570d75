import { useEffect, useEffectEvent } from 'react';

const TEXT_FIELD =
  'input:not([type=checkbox], [type=radio], [type=range], [type=button]), textarea, select, [contenteditable], dialog *';

/**
 * Single-key shortcuts, by `event.key`, for as long as the component is mounted.
 * They rest while the user types in a field, holds Ctrl, Alt or Meta, or has a dialog open.
 */
export function useShortcuts(actions: Record<string, (() => void) | undefined>): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey) return;
    if (event.target instanceof Element && event.target.matches(TEXT_FIELD)) return;
    const action = actions[event.key];
    if (!action) return;
    event.preventDefault();
    action();
  });
  useEffect(() => {
    document.addEventListener('keydown', onKeyDown);
    return () => document.removeEventListener('keydown', onKeyDown);
  }, []);
}
