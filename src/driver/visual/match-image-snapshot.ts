import type { ImageSnapshotVerdict, SnapshotOutcome } from '../../protocol/visual.ts';
import type { Driver } from '../driver.ts';
import { CommandError, usageError } from '../errors/command-error.ts';
import { matchCell } from './match-cell.ts';
import { forEachCell } from './matrix.ts';
import { parseArguments } from './options.ts';
import { snapshotRequest, snapshotSwitch } from './snapshot-request.ts';
import type { Toolkit } from './toolkit.ts';

/** What the command yields: the plugin's result, and the outcome of each cell of a matrix. */
export interface SnapshotResult extends Partial<
  Pick<ImageSnapshotVerdict, 'diffOutputPath' | 'imageDimensions'>
> {
  pass: boolean;
  added: boolean;
  updated: boolean;
  diffSize: boolean;
  diffPixelCount: number;
  diffRatio: number;
  snapshots: SnapshotOutcome[];
}

function resultOf(cells: (ImageSnapshotVerdict | undefined)[]): SnapshotResult {
  const verdicts = cells.filter((verdict) => verdict !== undefined);
  const snapshots = verdicts.map(({ outcome }) => outcome);
  const {
    outcome,
    diffOutputPath,
    imageDimensions: sizes,
  } = verdicts.find(({ failure }) => failure) ?? verdicts[0] ?? {};
  return {
    pass: cells.every((verdict) => verdict && !verdict.failure),
    added: snapshots.some(({ status }) => status === 'created'),
    updated: snapshots.some(({ status }) => status === 'updated'),
    diffSize:
      sizes?.baselineWidth !== sizes?.receivedWidth || sizes?.baselineHeight !== sizes?.receivedHeight,
    diffPixelCount: outcome?.changedPixels ?? 0,
    diffRatio: outcome?.changedRatio ?? 0,
    diffOutputPath,
    imageDimensions: sizes,
    snapshots,
  };
}

function reportFailures(driver: Driver, verdicts: (ImageSnapshotVerdict | undefined)[]): void {
  const failed = verdicts.filter((verdict) => verdict?.failure) as ImageSnapshotVerdict[];
  if (failed.length === 0) return;
  const message = failed.map(({ failure }) => failure).join('\n\n');
  const mayPass = failed.every(({ outcome }) => outcome.status !== 'unreadable');
  if (mayPass && snapshotSwitch(driver, 'failOnSnapshotDiff') === false) driver.warn(message);
  else if (driver.test.goesOnAfterDifference) driver.test.failAtEnd(new CommandError(message));
  else throw new CommandError(message, { retry: false });
}

export async function matchImageSnapshot(
  driver: Driver,
  toolkit: Toolkit,
  subject: JQuery | undefined,
  args: unknown[],
): Promise<SnapshotResult> {
  const { name, options } = parseArguments(driver, toolkit, args);
  if (subject && subject.length !== 1)
    throw usageError(
      `\`cy.matchImageSnapshot()\` only works for a single element. Its subject has ${subject.length} elements.`,
    );
  const entry = driver.log.start({ message: name ?? '', $el: subject, hidden: options.log === false });
  // A new viewport or a late response may have had the element rendered anew.
  const element =
    subject &&
    ((): Element => (subject[0]!.isConnected ? subject[0]! : toolkit.currentElement(driver, subject)));

  const verdicts = await forEachCell(driver, options, (variant) => {
    const request = { ...snapshotRequest(driver, name, options), variant };
    return matchCell(driver, toolkit, { request, options, element });
  });
  const result = resultOf(verdicts);
  entry.set({ consoleProps: () => result });
  reportFailures(driver, verdicts);
  return result;
}
