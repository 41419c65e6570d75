import { isDeepStrictEqual } from 'node:util';
import type { Action, Recording, Step } from '../protocol/recording.ts';

type Load = Extract<Step, { type: 'load' }>;

/** A page that has asked to leave and is still in use this much later has stayed. */
const LONGEST_DEPARTURE = 2000;

const OTHER_TAB: Action = { type: 'unsupported', what: 'what was done in another tab' };

function repeatOf({ how, distance, url }: Load): Action {
  if (how === 'reload') return { type: 'reload' };
  return how === 'traverse' && distance ? { type: 'go', distance } : { type: 'visit', url };
}

/** Keeps the loads that the visitor asked the browser for, and drops those that steps cause and all done on other origins. */
function resolveLoads({ steps, conditions }: Recording): Step[] {
  const home = new URL(conditions.url).origin;
  const kept: Step[] = [];
  let leftAt: number | undefined;
  let isAway = true;
  for (const step of steps) {
    const previous = kept.at(-1);
    if (step.type === 'load') {
      const { origin } = new URL(step.url);
      if (origin !== home && !isAway) {
        // The replay would follow that step to a server that is not under test.
        if (leftAt !== undefined && previous && 'target' in previous) kept.pop();
        kept.push({ ...step, type: 'unsupported', what: `what was done at ${origin}` });
      } else if (origin === home && isAway) kept.push({ ...step, type: 'visit' });
      else if (origin === home && leftAt === undefined) kept.push({ ...step, ...repeatOf(step) });
      [isAway, leftAt] = [origin !== home, undefined];
    } else if (isAway) {
      continue;
    } else if (step.type === 'leave') {
      leftAt = step.startedAt;
      if (previous) kept.splice(-1, 1, { ...previous, hasEffect: true });
    } else if (['confirm', 'prompt', 'popup'].includes(step.type)) {
      // These go before the step that causes them, as an answer must be ready before its question.
      if (!previous) continue;
      const aside = step.type === 'popup' ? { ...step, ...OTHER_TAB } : step;
      const { startedAt } = previous;
      const asker = { ...previous, endedAt: step.endedAt, hasEffect: previous.hasEffect || step.hasEffect };
      kept.splice(-1, 1, { ...aside, startedAt, hasEffect: false }, asker);
    } else {
      if (leftAt !== undefined && step.startedAt - leftAt > LONGEST_DEPARTURE) leftAt = undefined;
      kept.push(step);
    }
  }
  return kept;
}

/** Whether the next step, as it is replayed, does this one's work too. */
function isImplied(step: Step, next: Step | undefined): boolean {
  if (step.type === 'confirm') return step.isAccepted;
  if (step.type === 'type') return step.text === '' && !step.replaces;
  if (step.type === 'key' && next?.type === 'scroll')
    return !step.hasEffect && !step.isInField && next.byHand;
  if (next?.type !== 'type' || next.needsFill) return false;
  if (step.type === 'key') return step.key === 'Tab' && !step.hasEffect;
  const takesFocus = step.type === 'focus' || step.type === 'click' || step.type === 'dblclick';
  return (
    takesFocus && isDeepStrictEqual(step.target, next.target) && (step.type !== 'dblclick' || !step.hasEffect)
  );
}

/** The steps that a spec needs. */
export function tidySteps(recording: Recording): Step[] {
  return resolveLoads(recording)
    .filter((step, index, all) => !isImplied(step, all[index + 1]))
    .map((step) => (step.type === 'key' && step.key === 'Tab' ? { ...step, hasEffect: true } : step));
}
