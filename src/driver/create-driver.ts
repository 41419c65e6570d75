import type { DriverCallbacks } from '../protocol/rpc.ts';
import type { SpecRequest } from '../protocol/spec.ts';
import { isAtLeast } from '../protocol/version.ts';
import { installCommandsApi } from './api/commands-api.ts';
import { ConfigStore } from './api/config-store.ts';
import { installCypressApi } from './api/cypress-api.ts';
import { EventBus } from './api/event-bus.ts';
import { createGlobal } from './api/globals.ts';
import { installInternalsApi } from './api/internals-api.ts';
import { installAssertions } from './assertions/install.ts';
import { installCapture } from './capture/install.ts';
import { installFileCommands } from './commands/files/install.ts';
import { installFlowCommands } from './commands/flow/install.ts';
import { installKeyboardCommands } from './commands/keyboard/install.ts';
import { installPointerCommands } from './commands/pointer/install.ts';
import { installQueries } from './commands/queries/install.ts';
import { installDomSnapshots } from './dom-snapshots/install.ts';
import { installClock } from './doubles/clock.ts';
import { installSpiesAndStubs } from './doubles/spies-and-stubs.ts';
import type { Driver, HostClient } from './driver.ts';
import { Frames } from './frames/frames.ts';
import type { FrameElements } from './frames/frames.ts';
import { guardSpecFrame } from './frames/guard-spec-frame.ts';
import { PageActivity } from './frames/page-activity.ts';
import { installUncaughtErrors } from './frames/uncaught-errors.ts';
import { CommandLog } from './log/command-log.ts';
import { installNetwork } from './network/install.ts';
import { installPages } from './pages/install.ts';
import { Aliases } from './queue/aliases.ts';
import { CommandQueue } from './queue/command-queue.ts';
import { CommandRegistry } from './queue/command-registry.ts';
import { installReplay } from './replay/install.ts';
import { Lifecycle } from './runner/lifecycle.ts';
import { TestState } from './runner/test-state.ts';
import { installScreenshots } from './screenshots/install.ts';
import { Tracer } from './trace/tracer.ts';
import { installStorybook } from './storybook/install.ts';

export interface DriverOptions {
  request: SpecRequest;
  host: HostClient;
  callbacks: Partial<DriverCallbacks>;
  elements: FrameElements;
}

const FEATURES: ((driver: Driver) => void)[] = [
  installCypressApi,
  installCommandsApi,
  installInternalsApi,
  installUncaughtErrors,
  guardSpecFrame,
  installAssertions,
  installFlowCommands,
  installQueries,
  installPointerCommands,
  installKeyboardCommands,
  installSpiesAndStubs,
  installClock,
  installFileCommands,
  installDomSnapshots,
  installScreenshots,
  // The page is blanked before its storage is cleared, or it could write to it again.
  installPages,
  installNetwork,
  installReplay,
  installStorybook,
  // Last, as it takes the app's frame away after the spec.
  installCapture,
];

export function createDriver({ request, host, callbacks, elements }: DriverOptions): Driver {
  const [Cypress, cy] = [createGlobal(), createGlobal()];
  const warnings = new Set<string>();
  const driver = {
    request,
    host,
    callbacks,
    Cypress,
    cy,
    events: new EventBus(Cypress, cy),
    config: new ConfigStore(request.config),
    lifecycle: new Lifecycle(),
    follows: (version: string) => isAtLeast(request.cypressVersion, version),
    warn(message: string) {
      if (!warnings.has(message)) void host.report({ type: 'warning', message });
      warnings.add(message);
    },
  } as Driver;

  // These parts reach each other through the driver, but not before it is whole.
  Object.assign(driver, {
    test: new TestState(driver),
    frames: new Frames(driver, elements),
    activity: new PageActivity(driver),
    commands: new CommandRegistry(driver),
    queue: new CommandQueue(driver),
    aliases: new Aliases(driver),
    log: new CommandLog(driver),
    trace: new Tracer(driver),
  });

  for (const install of FEATURES) install(driver);
  return driver;
}
