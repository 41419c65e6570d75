import type { Driver } from '../driver.ts';
import { usageError } from '../errors/command-error.ts';

interface TaskRequest {
  task: string;
  arg?: unknown;
}

interface BackendRequest extends Partial<TaskRequest> {
  commandName?: string;
  options?: TaskRequest;
}

/** Of `Cypress.backend`, only what plugins use to run a task outside the queue. */
export function installBackend({ Cypress, config, events, host }: Driver): void {
  // Such a plugin first asks this event for Cypress's proof that the call comes from the spec.
  events.on('command:invocation', ({ args }: { args: unknown[] }) => ({ args, promise: Promise.resolve() }));

  Object.assign(Cypress, {
    emitMap: (event: string, ...args: unknown[]) => events.emit(event, ...args),
    async backend(name: string, request: BackendRequest = {}): Promise<unknown> {
      const isPrivilegedTask = name === 'run:privileged' && request.commandName === 'task';
      const call = isPrivilegedTask ? request.options : name === 'task' ? request : undefined;
      if (call?.task === undefined)
        throw usageError(`\`Cypress.backend('${name}')\` is private to Cypress and is not supported.`);
      return host.runTask(call.task, { argument: call.arg, timeout: config.get('taskTimeout') });
    },
  });
}
