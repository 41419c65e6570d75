import type { TextControl } from '../keyboard/editing/field-kinds.ts';
import { readValue } from '../keyboard/editing/native-value.ts';

// Browsers fire `change` only after a real user's edits, so the driver keeps track of its own.
let pending: { control: TextControl; valueBefore: string } | undefined;

/** Notes that typing has edited the control, which held `valueBefore` until then. */
export function noteEdit(control: TextControl, valueBefore: string): void {
  if (pending?.control !== control) pending = { control, valueBefore };
}

/** Fires `change` on the edited control, unless its value is back to what it was. */
export function commitPendingChange(): void {
  if (!pending) return;
  const { control, valueBefore } = pending;
  pending = undefined;
  if (readValue(control) === valueBefore) return;
  const { Event } = control.ownerDocument.defaultView ?? window;
  control.dispatchEvent(new Event('change', { bubbles: true }));
}

export function forgetPendingChange(): void {
  pending = undefined;
}
