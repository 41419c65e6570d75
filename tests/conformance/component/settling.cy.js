// Cypress pauses 50 ms after an action. Whatever the page does in that time has happened by the next command.
describe('after a click', () => {
  const onClick = (handler) => show('<button>Go</button>').addEventListener('click', handler);

  it('has run a short timer', () => {
    const done = cy.stub();
    onClick(() => setTimeout(done, 20));
    cy.get('button')
      .click()
      .then(() => expect(done).to.have.been.called);
  });

  it('has run a chain of timers and posted tasks', () => {
    const done = cy.stub();
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = () => setTimeout(done);
    onClick(() => setTimeout(() => port2.postMessage(null)));
    cy.get('button')
      .click()
      .then(() => expect(done).to.have.been.called);
  });

  it('has not run a long timer', () => {
    const done = cy.stub();
    onClick(() => setTimeout(done, 5000));
    cy.get('button')
      .click()
      .then(() => expect(done).not.to.have.been.called);
  });

  it('fails on an element that a short timer adds', (done) => {
    onClick((event) => setTimeout(() => event.target.after(document.createElement('dialog')), 10));
    failsWith(done, 'not to exist in the DOM');
    cy.get('button').click();
    cy.get('dialog', { timeout: 0 }).should('not.exist');
  });

  it('fails on an error that a short timer throws [failed]', () => {
    onClick(() =>
      setTimeout(() => {
        throw new Error('boom');
      }, 10),
    );
    cy.get('button').click();
  });
});

// Cypress looks again after 16 ms, and so never sees a change without the work that directly follows it.
describe('after a retry', () => {
  it('has run the tasks that follow the change', () => {
    const stage = show('');
    const { port1, port2 } = new MessageChannel();
    port1.onmessage = ({ data: left }) =>
      left > 0 ? port2.postMessage(left - 1) : (stage.title = 'settled');
    cy.once('command:retry', () =>
      setTimeout(() => {
        stage.innerHTML = '<b></b>';
        port2.postMessage(2);
      }),
    );
    cy.get('b').then(() => expect(stage.title).to.eq('settled'));
  });
});
