import { isAttached, isDom, isJquery } from '../dom/types.ts';
import type { Driver } from '../driver.ts';
import { CommandError, usageError } from '../errors/command-error.ts';
import { retry } from '../queue/retry.ts';
import { snapshotRequest, snapshotSwitch } from '../visual/snapshot-request.ts';
import { loadBundle } from '../load-bundle.ts';
import { type DomSnapshotOptions, parseOptions } from './options.ts';
import type { printSnapshot } from './print-snapshot.ts';

/** What the page has scheduled within this time is done before the snapshot. */
const SETTLE_TIME = 50;
/** A new baseline must have stayed the same for this long, as far as the page has anything scheduled. */
const REST_TIME = 1000;
const MOST_CHARACTERS = 10_000_000;

/** After any other command, `null` and `undefined` mean that there is no subject. */
const YIELDS_VALUES = new Set(['wrap', 'its', 'invoke', 'then', 'task', 'get', 'readFile', 'fixture']);

let print: typeof printSnapshot | undefined;

/** What to print, found anew each time: the chain's subject, or else the `within` scope or the page. */
function currentSubject({ queue, frames }: Driver): unknown {
  const command = queue.current!;
  const parent = queue
    .get()
    .slice(0, queue.index)
    .findLast((other) => other.get('chainerId') === command.get('chainerId') && !other.is('assertion'))
    ?.get('name');
  const subject = queue.subject();
  const hasNone = !parent || parent === 'mount' || (subject == null && !YIELDS_VALUES.has(parent));
  return hasNone ? (queue.withinSubject() ?? frames.appDocument) : subject;
}

function printSubject(driver: Driver, name: string, options: DomSnapshotOptions): string {
  const subject = currentSubject(driver);
  if (isJquery(subject) && subject.length === 0)
    throw new CommandError(`\`cy.${name}()\` has no element to print.`);
  if (isJquery(subject) && isDom(subject) && !isAttached(subject)) {
    throw new CommandError(
      `\`cy.${name}()\` got an element that is no longer in the page. Query it again first.`,
    );
  }
  print ??= loadBundle<typeof printSnapshot>('dom-snapshot');
  const doc = driver.frames.readableAppDocument ?? document;
  let text: string;
  try {
    text = print(subject, options, { doc, projectRoot: driver.config.get('projectRoot') });
  } catch (error) {
    throw usageError(`\`cy.${name}()\` cannot print its subject: ${(error as Error).message}.`);
  }
  if (text.length <= MOST_CHARACTERS) return text;
  throw usageError(
    `\`cy.${name}()\` takes at most ${MOST_CHARACTERS} characters. Choose a smaller subject, or \`mask\` a part.`,
  );
}

/** The text once it has stopped changing. A baseline of a passing moment would fail the next run. */
function textAtRest(driver: Driver, name: string, options: DomSnapshotOptions): Promise<string> {
  return retry(
    driver,
    async () => {
      const first = printSubject(driver, name, options);
      await driver.activity.settle(REST_TIME);
      const second = printSubject(driver, name, options);
      if (first === second) return second;
      const earlier = first.split('\n');
      const line = second.split('\n').find((text, index) => text !== earlier[index]) ?? '';
      throw new CommandError(
        `\`cy.${name}()\` has no baseline to write, because the subject keeps changing, at: ${line.trim()}\n\n` +
          'Wait for it to end, stop the clock with `cy.clock()`, or `mask` that element.',
      );
    },
    options,
  );
}

/** Like an assertion, it gives the page time to reach what the baseline says. Resolves with the last text. */
async function textClosestTo(
  expected: string,
  driver: Driver,
  name: string,
  options: DomSnapshotOptions,
): Promise<string> {
  const differs = new CommandError('The snapshot differs.');
  let text = '';
  const attempt = (): void => {
    text = printSubject(driver, name, options);
    if (text !== expected) throw differs;
  };
  await retry(driver, attempt, options).catch((error: unknown) => {
    if (error !== differs) throw error;
  });
  return text;
}

export async function matchDomSnapshot(
  driver: Driver,
  name: string,
  first: unknown,
  second: unknown,
): Promise<void> {
  const { activity, host, log, queue } = driver;
  const { signal } = driver.test;
  const options = parseOptions(name, first, second);
  const request = snapshotRequest(driver, options.name, options);
  const entry = log.start({ message: options.name ?? '', hidden: options.log === false });

  const canChange = isDom(currentSubject(driver)) || (queue.subjectChain()?.length ?? 0) > 1;
  let text: string;
  if (canChange) {
    const [expected] = await Promise.all([host.readTextBaseline(request), activity.settle(SETTLE_TIME)]);
    signal.throwIfAborted();
    text = await (expected === null
      ? textAtRest(driver, name, options)
      : textClosestTo(expected, driver, name, options));
    if (request.update && expected !== null && text !== expected)
      text = await textAtRest(driver, name, options);
  } else text = printSubject(driver, name, options);
  signal.throwIfAborted();

  const { outcome, failure } = await host.matchTextSnapshot(request, text);
  entry.set({
    message: outcome.name,
    consoleProps: () => ({ Status: outcome.status, Baseline: outcome.baseline }),
  });
  const isTolerated = outcome.status === 'changed' && snapshotSwitch(driver, 'failOnSnapshotDiff') === false;
  if (failure && !isTolerated) throw new CommandError(failure);
}
