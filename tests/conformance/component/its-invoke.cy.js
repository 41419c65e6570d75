describe('its', () => {
  it('reads nested paths and indexes', () => {
    cy.wrap({ a: { list: ['x', 'y'] } })
      .its('a.list[1]')
      .should('eq', 'y');
    cy.wrap(['x', 'y']).its(0).should('eq', 'x');
  });

  it('reads a property of a string', () => {
    cy.wrap('four').its('length').should('eq', 4);
  });

  it('yields a function without calling it', () => {
    cy.wrap({ fn: () => 1 })
      .its('fn')
      .should('be.a', 'function');
  });

  it('yields falsy values', () => {
    cy.wrap({ n: 0 })
      .its('n')
      .then((n) => expect(n).to.eq(0));
  });

  it('waits for the property to exist', () => {
    const box = {};
    cy.on('command:retry', () => (box.late = 'here'));
    cy.wrap(box)
      .its('late')
      .then((late) => expect(late).to.eq('here'));
  });

  it('retries the query before it', () => {
    const stage = show('<b></b>');
    cy.on('command:retry', () => stage.append(document.createElement('b')));
    cy.get('b').its('length').should('eq', 3);
  });

  it('accepts nothing when the assertion asks for it', () => {
    cy.wrap({}).its('a').should('not.exist');
    cy.wrap({}).its('a').should('be.undefined');
    cy.wrap({ a: null }).its('a').should('be.null');
    cy.wrap({ a: null }).its('a').should('eq', null);
  });

  it('fails when the property never exists', (done) => {
    failsWith(done, 'Timed out retrying after 30ms', 'the property: `a` does not exist on your subject');
    cy.wrap({}).its('a', { timeout: 30 });
  });

  it('fails when the property is null', (done) => {
    failsWith(done, 'the property: `a` returned a `null` value');
    cy.wrap({ a: null }).its('a', { timeout: 30 });
  });

  it('fails on a null subject', (done) => {
    failsWith(done, 'your subject is: `null`');
    cy.wrap(null).its('a', { timeout: 30 });
  });

  it('fails without a name', (done) => {
    failsWith(done, 'expects the propertyName argument to have a value');
    cy.wrap({}).its();
  });

  it('fails when it starts a chain', (done) => {
    failsWith(done, 'child command before running a parent command');
    cy.its('a');
  });
});

describe('invoke', () => {
  it('passes arguments', () => {
    cy.wrap({ add: (a, b) => a + b })
      .invoke('add', 1, 2)
      .should('eq', 3);
  });

  it('calls a nested method on its owner', () => {
    cy.wrap({
      box: {
        n: 5,
        read() {
          return this.n;
        },
      },
    })
      .invoke('box.read')
      .should('eq', 5);
  });

  it('takes options first', () => {
    cy.wrap([(n) => n * 2])
      .invoke({ timeout: 50 }, 0, 4)
      .should('eq', 8);
  });

  it('calls jQuery methods', () => {
    show('<a href="/x">link</a>');
    cy.get('a').invoke('attr', 'href').should('eq', '/x');
  });

  it('calls the function again on each retry', () => {
    let calls = 0;
    cy.wrap({ next: () => ++calls })
      .invoke('next')
      .should('eq', 3);
  });

  it('calls the function once at the end of a chain', () => {
    let calls = 0;
    cy.wrap({ next: () => ++calls }).invoke('next');
    cy.then(() => expect(calls).to.eq(1));
  });

  it('calls the function again for the next command', () => {
    let calls = 0;
    cy.wrap({ next: () => ++calls })
      .invoke('next')
      .then((n) => expect(n).to.eq(2));
  });

  it('accepts a function that returns nothing', () => {
    cy.wrap({ fn() {} })
      .invoke('fn')
      .then((result) => expect(result).to.be.undefined);
  });

  it('waits for a returned promise before the next chain', () => {
    let finished = false;
    cy.wrap({ fn: () => new Promise((resolve) => setTimeout(() => resolve((finished = true)), 10)) }).invoke(
      'fn',
    );
    cy.then(() => expect(finished).to.be.true);
  });

  it('hands a returned promise to the next command as it is', () => {
    cy.wrap({ fn: async () => 1 })
      .invoke('fn')
      .then((result) => {
        expect(result).to.be.a('promise');
      });
  });

  it('hands on the value of a returned promise after an assertion', () => {
    cy.wrap({ fn: async () => 1 })
      .invoke('fn')
      .should('be.a', 'promise')
      .then((result) => {
        expect(result).to.eq(1);
      });
  });

  it('fails when the property is not a function', (done) => {
    failsWith(done, 'the property: `a` returned a `number` value instead of a function');
    cy.wrap({ a: 1 }).invoke({ timeout: 30 }, 'a');
  });

  it('fails when the function keeps throwing', (done) => {
    failsWith(done, 'boom');
    cy.wrap({
      fn() {
        throw new Error('boom');
      },
    }).invoke({ timeout: 30 }, 'fn');
  });
});
