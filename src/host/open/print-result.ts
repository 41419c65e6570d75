import { colors, formatDuration, inertLine } from '../reporters/terminal/text.ts';
import type { SpecResult } from '../results/run-result.ts';
import { totalsOf } from '../results/totals.ts';

const STATES = ['passed', 'failed', 'pending', 'skipped'] as const;

/** One line for the terminal. The runner has the rest. */
export function printResult(result: SpecResult): void {
  const { spec, error, duration } = result;
  const totals = totalsOf([result]);
  const counts = STATES.filter((state) => totals[state] > 0).map((state) => `${totals[state]} ${state}`);
  const summary = error ? inertLine(error.message.split('\n')[0]!) : counts.join(', ') || 'no tests';
  const sign = totals.failed > 0 ? colors.red('✗') : colors.green('✓');
  console.log(
    `${sign} ${inertLine(spec.relative)}  ${summary} ${colors.dim(`(${formatDuration(duration)})`)}`,
  );
}
