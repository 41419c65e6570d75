describe('cy.task', () => {
  it('sends its argument and yields the result', () => {
    cy.task('echo', { list: [1, 'two', null] }).should('deep.equal', { list: [1, 'two', null] });
  });

  it('yields falsy results', () => {
    cy.task('echo', 0).should('equal', 0);
    cy.task('echo', false).should('equal', false);
    cy.task('echo', '').should('equal', '');
    cy.task('echo', null).should('equal', null);
  });

  it('passes undefined for a missing argument', () => {
    cy.task('typeOf').should('equal', 'undefined');
  });

  it('waits for a promise', () => {
    cy.task('later', 'done').should('equal', 'done');
  });

  it('keeps state between calls', () => {
    cy.task('count').then((first) => cy.task('count').should('equal', first + 1));
  });

  it('sends values as JSON', () => {
    cy.task('date').should('equal', '1970-01-01T00:00:00.000Z');
    cy.task('buffer').should('deep.equal', { type: 'Buffer', data: [1, 2] });
    cy.task('echo', { keep: 1, drop() {} }).should('deep.equal', { keep: 1 });
  });

  it('carries a large value', () => {
    cy.task('echo', 'x'.repeat(2_000_000), { log: false }).then((text) =>
      expect(text.length).to.equal(2_000_000),
    );
  });

  it('runs in the project folder', () => {
    cy.task('workingFolder').should('equal', Cypress.config('projectRoot'));
  });

  it('fails when the task throws', (done) => {
    failsWith(done, "`cy.task('throwError')` failed with the following error", '> no such user');
    cy.task('throwError');
  });

  it('fails when the task rejects with text', (done) => {
    failsWith(done, "`cy.task('rejectText')` failed with the following error");
    cy.task('rejectText');
  });

  it('fails when the task returns undefined', (done) => {
    failsWith(done, "The task 'nothing' returned undefined");
    cy.task('nothing');
  });

  it('fails for an unknown task', (done) => {
    failsWith(done, "The task 'absent' was not handled");
    cy.task('absent');
  });

  it('fails after its timeout', (done) => {
    failsWith(done, "`cy.task('never')` timed out after waiting `50ms`");
    cy.task('never', null, { timeout: 50 });
  });

  it('fails after taskTimeout', { taskTimeout: 60 }, (done) => {
    failsWith(done, 'timed out after waiting `60ms`');
    cy.task('never');
  });

  it('fails without a name', (done) => {
    failsWith(done, '`cy.task()` must be passed a non-empty string');
    cy.task();
  });
});

describe('cy.exec', () => {
  it('yields the code and the trimmed output', () => {
    cy.exec('echo out && echo err 1>&2').should('include', { code: 0, stdout: 'out', stderr: 'err' });
  });

  it('runs in the project folder', () => {
    cy.exec('node -p "process.cwd()"').its('stdout').should('equal', Cypress.config('projectRoot'));
  });

  it('adds variables to the environment', () => {
    cy.exec('node -p "process.env.SIZE"', { env: { SIZE: 7 } })
      .its('stdout')
      .should('equal', '7');
  });

  it('yields a non-zero code when asked to', () => {
    cy.exec('exit 3', { failOnNonZeroExit: false }).its('code').should('equal', 3);
  });

  it('fails on a non-zero code', (done) => {
    failsWith(done, 'exited with a non-zero code', 'Code: 3', 'oops');
    cy.exec('echo oops 1>&2 && exit 3');
  });

  it('fails after its timeout, even when any code is allowed', (done) => {
    failsWith(done, 'timed out after waiting `50ms`');
    cy.exec('node -e "setTimeout(() => {}, 5000)"', { timeout: 50, failOnNonZeroExit: false });
  });

  it('fails without a command', (done) => {
    failsWith(done, '`cy.exec()` must be passed a non-empty string');
    cy.exec('');
  });
});
