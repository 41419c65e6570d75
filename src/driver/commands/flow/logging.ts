import type { Driver } from '../../driver.ts';

export function installLogging(driver: Driver): void {
  const { commands, log } = driver;

  commands.add('log', {}, (...parts: unknown[]) => {
    log.start({ message: parts, end: true });
    return null;
  });

  // As in `cypress run`, there is nobody to resume a paused test.
  commands.addQuery('pause', function () {
    this.set('ensureExistenceFor', 'none');
    driver.warn('`cy.pause()` does not stop a headless run.');
    return (subject: unknown) => subject;
  });

  commands.addQuery('debug', function (options?: { log?: boolean }) {
    this.set('ensureExistenceFor', 'none');
    log.start({ message: '', hidden: options?.log === false });
    let hasStopped = false;
    return (subject: unknown) => {
      if (hasStopped) return subject;
      hasStopped = true;
      console.log('Subject:', subject);
      // oxlint-disable-next-line no-debugger -- stopping in DevTools is this command's job
      debugger;
      return subject;
    };
  });
}
