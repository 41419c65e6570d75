import type { Driver } from '../../driver.ts';

export function installLogging(driver: Driver): void {
  const { commands, log } = driver;

  commands.add('log', {}, (...parts: unknown[]) => {
    log.start({ message: parts, end: true });
    return null;
  });

  // The live runner's gate has held the queue before this runs. Elsewhere, nobody could resume the test.
  commands.addQuery('pause', function (options?: { log?: boolean }) {
    this.set('ensureExistenceFor', 'none');
    if (driver.queue.gate) log.start({ message: '', hidden: options?.log === false });
    else if (window !== top) driver.warn('`cy.pause()` has no effect inside `cy.origin()`.');
    else driver.warn('`cy.pause()` does not stop a headless run.');
    return (subject: unknown) => subject;
  });

  commands.addQuery('debug', function (options?: { log?: boolean }) {
    this.set('ensureExistenceFor', 'none');
    log.start({ message: '', hidden: options?.log === false });
    let hasStopped = false;
    return (subject: unknown) => {
      if (hasStopped) return subject;
      hasStopped = true;
      const previous = this.get('prev');
      if (previous) console.log(`After cy.${previous.get('name')}() with`, previous.get('args'));
      console.log('Subject:', subject);
      // oxlint-disable-next-line no-debugger -- stopping in DevTools is this command's job
      debugger;
      return subject;
    };
  });
}
