import type { SecretsState } from '../../../privacy/secrets.ts';
import { type Recording, RECORDING_VERSION } from '../../../protocol/recording.ts';
import { STATE_KEY } from '../record-page.ts';

/** What goes from one page of a visit to the next. It is redacted already. */
export interface VisitState {
  recording: Recording;
  secrets: SecretsState;
  pageCount: number;
}

export function loadState(): VisitState | undefined {
  try {
    const state = JSON.parse(sessionStorage.getItem(STATE_KEY) ?? '') as VisitState;
    return state.recording.version === RECORDING_VERSION ? state : undefined;
  } catch {
    return undefined;
  }
}

/** With no state, forgets the visit. */
export function saveState(state: VisitState | undefined): void {
  try {
    if (state) sessionStorage.setItem(STATE_KEY, JSON.stringify(state));
    else sessionStorage.removeItem(STATE_KEY);
  } catch {
    // Going on from an older state would leave a hole in the visit.
    sessionStorage.removeItem(STATE_KEY);
    console.warn('The Leyland recording has outgrown session storage, so the next page starts a new one.');
  }
}
