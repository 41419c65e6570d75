import type { Driver } from '../driver.ts';
import { toError } from '../errors/to-error.ts';
import type { Command } from '../queue/command.ts';
import { plannedIdOf } from '../runner/plan.ts';
import { quietly } from '../trace/quietly.ts';
import { Photographer } from './photograph.ts';
import { SpecAssets } from './spec-assets.ts';
import { type CopiedAttempt, StepCopies } from './step-copies.ts';

const SNAPSHOT_COMMANDS = ['matchImageSnapshot', 'matchDomSnapshot', 'matchHtmlSnapshot'];

/** In a redesign each of them would end its test early, and a new one would write into the user's tree. */
function skipSnapshots({ commands }: Driver): void {
  for (const name of SNAPSHOT_COMMANDS)
    commands.add(name, { prevSubject: 'optional' }, (subject: unknown) => subject);
}

/**
 * `--capture`. A screenshot takes long enough for a spinner or a toast to go, so the tests only copy their pages,
 * and the pictures are taken after the last of them.
 */
export function installCapture(driver: Driver): void {
  const { events, host, lifecycle, request, test } = driver;
  // The driver of a `cy.origin()` callback runs in a frame.
  if (!request.capture || window !== window.top) return;
  const attempts = new Map<string, CopiedAttempt>();
  const assets = new SpecAssets(driver);
  const warn = (error: unknown): void => driver.warn(`Capturing failed: ${toError(error).message}`);
  let copies: StepCopies | undefined;

  lifecycle.beforeTest(() => {
    copies = new StepCopies(driver);
    // Here, so that a plugin's command of the same name is replaced too.
    if (request.capture === 'comparison') skipSnapshots(driver);
  });
  for (const event of ['command:end', 'command:failed']) {
    events.on(event, (command: Command) => quietly(() => copies?.note(command)));
  }
  lifecycle.afterTest(async () => {
    const [id, attempt] = [plannedIdOf(test.current), await copies?.complete(assets).catch(warn)];
    if (id && attempt) attempts.set(id, attempt);
  });

  async function photographAll(): Promise<void> {
    const photographer = new Photographer(driver, assets);
    try {
      for (const [testId, attempt] of attempts) {
        await host.saveCapturedAttempt({ testId, steps: await photographer.photograph(attempt) });
      }
    } finally {
      photographer.close();
    }
  }
  lifecycle.afterSpec(() => photographAll().catch(warn));
}
