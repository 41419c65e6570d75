import { wrap } from '../dom/jquery.ts';
import { isElement } from '../dom/types.ts';
import type { Driver } from '../driver.ts';
import { CommandError, usageError } from '../errors/command-error.ts';
import { withDeadline } from '../queue/with-deadline.ts';
import { isObject } from '../values.ts';
import { installImageSnapshots } from '../visual/install.ts';
import { DEFAULT_SETTINGS, parseSettings } from './settings.ts';
import { takeFailureScreenshot, takeScreenshot } from './take-screenshot.ts';
import { installViewport } from './viewport.ts';

interface CommandOptions {
  log?: boolean;
  timeout?: number;
}

function singleElementOf(subject: unknown): Element | undefined {
  if (!isElement(subject)) return undefined;
  const $el = wrap(subject);
  if ($el.length === 1) return $el[0];
  throw usageError(
    `\`cy.screenshot()\` only works for a single element. You attempted to screenshot ${$el.length} elements.`,
  );
}

function withTimeout(work: Promise<unknown>, timeout: number): Promise<unknown> {
  return withDeadline(
    work,
    timeout,
    () => new CommandError(`\`cy.screenshot()\` timed out waiting \`${timeout}ms\` to complete.`),
  );
}

export function installScreenshots(driver: Driver): void {
  const { Cypress, commands, config, lifecycle, log, queue } = driver;
  const defaults = { ...DEFAULT_SETTINGS };
  installViewport(driver);
  installImageSnapshots(driver);

  Cypress.Screenshot = {
    defaults: (options: unknown) =>
      void Object.assign(defaults, parseSettings(options, 'Cypress.Screenshot.defaults')),
    getConfig: () => ({ ...defaults }),
  };

  const prevSubject = ['optional', 'element', 'window', 'document'] as const;
  commands.add(
    'screenshot',
    { prevSubject: [...prevSubject] },
    async (subject: unknown, first?: unknown, second?: unknown) => {
      const [name, options = {}] = (isObject(first) ? [undefined, first] : [first, second]) as [
        unknown,
        CommandOptions?,
      ];
      const settings = { ...defaults, ...parseSettings(options, 'cy.screenshot') };
      const scope = settings.capture === 'runner' ? undefined : queue.withinSubject();
      const element = singleElementOf(isElement(subject) ? subject : scope);
      if (element) settings.capture = 'viewport';
      const entry = log.start({ message: name ?? '', hidden: options.log === false });

      const shot = { settings, element, name: name ? String(name) : undefined };
      const details = await withTimeout(
        takeScreenshot(driver, shot),
        options.timeout ?? config.get('responseTimeout'),
      );
      entry.set({ consoleProps: () => details });
      return subject;
    },
  );

  lifecycle.onFailure(async () => {
    const isWanted = defaults.screenshotOnRunFailure && config.get('screenshotOnRunFailure');
    if (!isWanted || config.get('isInteractive') || !config.get('screenshotsFolder')) return;
    await withTimeout(takeFailureScreenshot(driver, defaults), config.get('responseTimeout'));
  });
}
