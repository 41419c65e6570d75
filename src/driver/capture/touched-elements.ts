import { isAttached, isElement, isJquery } from '../dom/types.ts';
import type { Command } from '../queue/command.ts';

/** They hand on an element that an earlier step has shown. */
const PASSES_ON = new Set([
  'as',
  'then',
  'each',
  'spread',
  'within',
  'within-restore',
  'wait',
  'debug',
  'pause',
  'screenshot',
]);

const MOST_OF_ONE_STEP = 10;

/** The elements that a command has found or acted on, also if it then failed. */
export function touchedElements(command: Command): Element[] {
  if (PASSES_ON.has(command.get('name')) || command.is('assertion')) return [];
  const logged = command.get('logs').findLast((log) => log.attributes.$el)?.attributes.$el;
  const subject = command.state === 'failed' ? logged : command.get('subject');
  if (!isJquery(subject) || !isElement(subject)) return [];
  // A list that the next query narrows is only the way to the element.
  const next = command.get('next');
  const isNarrowed =
    next?.get('query') && next.get('chainerId') === command.get('chainerId') && next.get('name') !== 'as';
  if (subject.length > 1 && isNarrowed) return [];
  return subject.toArray().slice(0, MOST_OF_ONE_STEP).filter(isAttached);
}
