/**
 * Makes the test pass only if it fails with a message that holds each of the texts or patterns.
 * Without a failure `done` is never called, and the test fails by timing out.
 */
globalThis.failsWith = (done, ...expected) => {
  cy.on('fail', (error) => {
    for (const part of expected) {
      if (part instanceof RegExp) expect(error.message).to.match(part);
      else expect(error.message).to.include(part);
    }
    done();
  });
};
