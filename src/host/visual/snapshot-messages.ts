import type { SnapshotOutcome, SnapshotRequest } from '../../protocol/visual.ts';
import type { RunningTest } from './snapshot-ledger.ts';

interface Circumstances {
  test: RunningTest;
  request: SnapshotRequest;
  sharedWith?: RunningTest;
}

const MOST_CAUSES = 10;

const HOW_TO_ACCEPT = 'run with `--update-snapshots`, or approve it in `leyland report`.';

export function unreadableMessage({ baseline }: SnapshotOutcome, problem: string): string {
  return `The baseline ${baseline} is unreadable: it ${problem}.\nIt was left as it is. Restore it, or delete it to have a new one made.`;
}

export function missingMessage(
  { name, baseline }: SnapshotOutcome,
  { test, request }: Circumstances,
): string {
  const missing = `The baseline of the snapshot "${name}" is missing: ${baseline}`;
  const reason = request.require ? '`requireSnapshots`' : '`CI`';
  const retry = test.attempt > 0 ? 'A retry never writes one, and none' : 'None';
  return `${missing}\n${retry} is created while ${reason} is set. To create it, ${HOW_TO_ACCEPT}`;
}

function advice({ test, request, sharedWith }: Circumstances): string {
  if (sharedWith) {
    const user = sharedWith.id === test.id ? 'This test' : `The test "${sharedWith.titlePath.join(' > ')}"`;
    return `${user} has already used this name, so the two share one baseline. If they are meant to differ, the names collide: give each its own.`;
  }
  if (request.update) return 'A retry never writes a baseline.';
  return `If the change is intended, ${HOW_TO_ACCEPT}`;
}

export function changedMessage(
  { name, causes, consequences, baseline }: SnapshotOutcome,
  details: string,
  circumstances: Circumstances,
): string {
  const unlisted = causes.length - MOST_CAUSES;
  const explanation = [
    ...causes.slice(0, MOST_CAUSES),
    unlisted > 0 && `… and ${unlisted} more`,
    consequences && `(${consequences})`,
  ].filter(Boolean);
  return [
    `The snapshot "${name}" differs from its baseline${explanation.length > 0 ? ':' : '.'}`,
    ...explanation.map((line) => `  ${line}`),
    '',
    ...(details ? [details] : []),
    `Baseline: ${baseline}`,
    advice(circumstances),
  ].join('\n');
}
