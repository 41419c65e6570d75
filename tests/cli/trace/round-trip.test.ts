import fc from 'fast-check';
import { expect, onTestFinished, test } from 'vitest';
import { launchBrowser } from '../drive-browser.ts';
import { createProject } from '../run-leyland.ts';
import { openFromDisk } from './open-page.ts';

test('whatever happens to a page, each snapshot replays as the page was', async () => {
  const browser = await launchBrowser();
  onTestFinished(() => browser.close());
  const page = await openFromDisk(browser, 'round-trip-page.ts', createProject({}));
  const change = fc.record({
    kind: fc.constantFrom('append', 'append', 'move', ...(await page.evaluate<string[]>('changeKinds'))),
    first: fc.nat(20),
    second: fc.nat(20),
    text: fc.oneof(
      fc.string({ unit: 'binary' }),
      fc.constantFrom('</script><b>', '\u2028', '__proto__', 'asset:1'),
    ),
  });
  const steps = fc.array(fc.array(change, { maxLength: 8 }), { minLength: 5, maxLength: 15 });

  const replaysFaithfully = fc.asyncProperty(steps, async (changes) => {
    const { live, replayed } = await page.evaluate<Record<string, string[]>>(
      `roundTrip(${JSON.stringify(changes)})`,
    );
    expect(replayed).toEqual(live);
  });
  await fc.assert(replaysFaithfully, {
    seed: Number(process.env.SEED ?? 1),
    numRuns: Number(process.env.RUNS ?? 60),
  });
});
