describe('verdicts of tests', { defaultCommandTimeout: 50 }, () => {
  it('throws [failed]', () => {
    expect(1).to.eq(2);
  });

  it('has a failing command [failed]', () => {
    cy.get('.none');
  });

  it('throws after queueing commands [failed]', () => {
    cy.wrap(1);
    throw new Error('boom');
  });

  it('returns a rejected promise [failed]', () => Promise.reject(new Error('boom')));

  it('returns a promise that never settles [failed]', () => new Promise(() => {}));

  it('returns a value after queueing commands [failed]', () => {
    cy.wrap(1);
    return 'value';
  });

  it('never calls done [failed]', (_done) => {
    cy.wrap(1);
  });

  it('calls done with an error [failed]', (done) => {
    setTimeout(() => done(new Error('boom')));
  });

  it('returns a promise and calls done [failed]', async (done) => {
    await null;
    await null;
    done();
  });

  it('has a fail listener that throws [failed]', () => {
    cy.on('fail', (error) => {
      throw error;
    });
    cy.get('.none');
  });

  it('has an uncaught exception [failed]', () => {
    setTimeout(() => {
      throw new Error('boom');
    });
    cy.wait(500);
  });

  it('overrides a read-only setting [failed]', { fixturesFolder: 'x' }, () => {
    expect(1).to.eq(1);
  });

  it("asks for Mocha's retries [failed]", function () {
    this.retries(2);
  });

  it('has no body [pending]');

  it.skip('is skipped [pending]', () => {
    expect(1).to.eq(2);
  });

  it('skips itself [pending]', function () {
    this.skip();
  });

  it('skips itself from a command [pending]', function () {
    cy.then(() => this.skip());
    cy.get('.none');
  });

  it('passes when a fail listener takes the error, and runs no more commands', () => {
    cy.on('fail', () => {});
    cy.get('.none');
    cy.then(() => {
      throw new Error('ran on');
    });
  });

  it('ends at done, before the commands after it', (done) => {
    cy.then(() => done());
    cy.get('.none');
  });

  it('has no limit on its whole time', () => {
    cy.wait(40).wait(40).wait(40).wrap(1).should('eq', 1);
  });

  it('extends its own wait for done', function (done) {
    this.timeout(4000);
    setTimeout(done, 100);
  });

  describe.skip('a skipped suite', () => {
    it('does not run [pending]', () => {
      expect(1).to.eq(2);
    });
  });
});
