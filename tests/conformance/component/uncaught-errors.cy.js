const throwSoon = (error) =>
  setTimeout(() => {
    throw error;
  });

describe('uncaught errors', () => {
  it('fails on an exception from a timer', (done) => {
    failsWith(done, 'originated from your application code', 'boom');
    throwSoon(new Error('boom'));
  });

  it('fails in the middle of a command', (done) => {
    failsWith(done, 'boom');
    throwSoon(new Error('boom'));
    cy.get('.none');
  });

  it('fails on an unhandled rejection', (done) => {
    failsWith(done, 'unhandled promise rejection', 'boom');
    void Promise.reject(new Error('boom'));
  });

  it('fails on a thrown string', (done) => {
    failsWith(done, 'boom');
    throwSoon('boom');
  });

  it('fails on an exception from an event listener', (done) => {
    const stage = show('');
    stage.addEventListener('ping', () => {
      throw new Error('boom');
    });
    failsWith(done, 'boom');
    cy.then(() => {
      stage.dispatchEvent(new Event('ping'));
    });
  });

  it('goes on when a listener returns false', () => {
    const seen = [];
    cy.on('uncaught:exception', (error, runnable) => {
      seen.push([error.name, error.message.includes('boom'), runnable.type]);
      return false;
    });
    throwSoon(new RangeError('boom'));
    cy.wrap(seen).should('eql', [['RangeError', true, 'test']]);
  });

  it('passes the rejected promise to the listener', () => {
    const seen = [];
    cy.on('uncaught:exception', (_error, _runnable, promise) => {
      seen.push(promise);
      return false;
    });
    const rejected = Promise.reject(new Error('boom'));
    cy.wrap(seen).should((promises) => expect(promises[0] === rejected).to.be.true);
  });

  it('fails when the listener returns anything else', (done) => {
    cy.on('uncaught:exception', () => {});
    failsWith(done, 'boom');
    throwSoon(new Error('boom'));
  });

  it('fails with the error of a listener that throws', (done) => {
    cy.on('uncaught:exception', () => {
      throw new Error('from the listener');
    });
    failsWith(done, 'from the listener');
    throwSoon(new Error('boom'));
  });

  it("still reaches the page's own error listener", () => {
    const seen = [];
    window.addEventListener('error', (event) => seen.push(event.type), { once: true });
    cy.on('uncaught:exception', () => false);
    throwSoon(new Error('boom'));
    cy.wrap(seen).should('eql', ['error']);
  });
});
