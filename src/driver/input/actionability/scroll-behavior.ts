import { inspect } from '../../dom/inspect.ts';
import { usageError } from '../../errors/command-error.ts';

const ALIGNMENTS = new Map<unknown, ScrollIntoViewOptions>([
  ['top', { block: 'start' }],
  ['bottom', { block: 'end' }],
  ['start', { block: 'start', inline: 'start' }],
  ['end', { block: 'end', inline: 'end' }],
  ['center', { block: 'center', inline: 'center' }],
  ['nearest', { block: 'nearest', inline: 'nearest' }],
]);
const AXIS_ALIGNMENTS: unknown[] = ['start', 'end', 'center', 'nearest', undefined];

function isPerAxis(value: unknown): value is ScrollIntoViewOptions {
  if (typeof value !== 'object' || value === null) return false;
  return Object.entries(value).every(
    ([axis, alignment]) => (axis === 'block' || axis === 'inline') && AXIS_ALIGNMENTS.includes(alignment),
  );
}

/**
 * Turns a `scrollBehavior` into the options of the native `scrollIntoView`, or undefined for no scrolling.
 * Older Cypress versions centre on the vertical axis only.
 */
export function alignmentFor(behavior: unknown, centersBothAxes: boolean): ScrollIntoViewOptions | undefined {
  if (behavior === false) return undefined;
  if (behavior === 'center' && !centersBothAxes) return { block: 'center' };
  if (isPerAxis(behavior)) return behavior;
  const alignment = ALIGNMENTS.get(behavior);
  if (alignment) return alignment;
  throw usageError(
    `\`scrollBehavior\` must be false, one of ${[...ALIGNMENTS.keys()].join(', ')}, or \`{ block, inline }\` ` +
      `with start, end, center or nearest for each axis. You passed: \`${inspect(behavior)}\``,
  );
}
