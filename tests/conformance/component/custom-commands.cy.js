describe('Cypress.Commands.add', () => {
  it('yields the returned value', () => {
    Cypress.Commands.add('sum', (a, b) => a + b);
    cy.sum(1, 2).should('eq', 3);
  });

  it('yields the last command inside', () => {
    Cypress.Commands.add('two', () => {
      cy.wrap(1);
      cy.wrap(2);
    });
    cy.two().should('eq', 2);
  });

  it('awaits an async command', () => {
    Cypress.Commands.add('later', async () => 'late');
    cy.later().should('eq', 'late');
  });

  it('passes no subject to a parent command', () => {
    Cypress.Commands.add('argumentList', (...args) => args);
    cy.wrap(1).argumentList('a').should('eql', ['a']);
  });

  it('passes the subject to a child command', () => {
    Cypress.Commands.add('double', { prevSubject: true }, (n) => n * 2);
    cy.wrap(2).double().should('eq', 4);
  });

  it('passes an optional subject', () => {
    Cypress.Commands.add('either', { prevSubject: 'optional' }, (subject) => subject ?? 'none');
    cy.wrap('some').either().should('eq', 'some');
    cy.either().should('eq', 'none');
  });

  it('loses the subject when a child command returns nothing', () => {
    Cypress.Commands.add('nothing', { prevSubject: true }, () => {});
    cy.wrap(1).nothing().should('be.undefined');
  });

  it('adds several at once', () => {
    Cypress.Commands.addAll({ prevSubject: true }, { up: (n) => n + 1, down: (n) => n - 2 });
    cy.wrap(5).up().down().should('eq', 4);
  });

  it('runs with the Mocha context', function () {
    Cypress.Commands.add('readFruit', function () {
      return this.fruit;
    });
    this.fruit = 'fig';
    cy.readFruit().should('eq', 'fig');
  });

  it('retries the last query inside with the assertion outside', () => {
    const stage = show('<b>old</b>');
    Cypress.Commands.add('bold', () => cy.get('b'));
    cy.on('command:retry', () => (stage.innerHTML = '<b>new</b>'));
    cy.bold().should('have.text', 'new');
  });

  it('lets a command retry with verifyUpcomingAssertions', () => {
    let n = 0;
    Cypress.Commands.add('counter', (options = {}) => {
      const attempt = () => cy.verifyUpcomingAssertions(++n, options, { onRetry: attempt });
      return attempt();
    });
    cy.counter().should('eq', 3);
  });

  it('fails when verifyUpcomingAssertions runs out of time', (done) => {
    Cypress.Commands.add('one', (options) => {
      const attempt = () => cy.verifyUpcomingAssertions(1, options, { onRetry: attempt });
      return attempt();
    });
    failsWith(done, 'Timed out retrying after 30ms: expected 1 to equal 2');
    cy.one({ timeout: 30 }).should('eq', 2);
  });

  it('fails when a child command starts a chain', (done) => {
    Cypress.Commands.add('child', { prevSubject: true }, () => {});
    failsWith(done, 'child command before running a parent command');
    cy.child();
  });

  it('fails on a subject of the wrong kind', (done) => {
    Cypress.Commands.add('onElement', { prevSubject: 'element' }, () => {});
    failsWith(done, 'requires a DOM element');
    cy.wrap(1).onElement();
  });

  it('fails when a command queues more and returns a value', (done) => {
    Cypress.Commands.add('mixed', () => {
      cy.wrap(1);
      return 2;
    });
    failsWith(done, 'but returned a different value');
    cy.mixed();
  });

  it('fails when an async command queues more', (done) => {
    Cypress.Commands.add('mixedAsync', async () => {
      cy.wrap(1);
    });
    failsWith(done, 'returned a promise from a command while also invoking one or more cy commands');
    cy.mixedAsync();
  });

  it('refuses the name of a built-in command', () => {
    expect(() => Cypress.Commands.add('click', () => {})).to.throw('`click` is an existing Cypress command');
  });

  it('refuses a reserved name', () => {
    expect(() => Cypress.Commands.add('state', () => {})).to.throw('reserved internally');
  });
});

describe('Cypress.Commands.addQuery', () => {
  it('retries the inner function only', () => {
    const calls = { outer: 0, inner: 0 };
    Cypress.Commands.addQuery('count', () => {
      calls.outer++;
      return () => ++calls.inner;
    });
    cy.count()
      .should('eq', 3)
      .then(() => expect(calls.outer).to.eq(1));
  });

  it('can be built on cy.now', () => {
    show('<b data-id="x">found</b>');
    Cypress.Commands.addQuery('byId', (id) => cy.now('get', `[data-id=${id}]`));
    cy.byId('x').should('have.text', 'found');
  });

  it('fails after the timeout that it sets, with the message of its onFail', (done) => {
    Cypress.Commands.addQuery('never', function () {
      this.set('timeout', 30);
      this.set('onFail', (error) => (error.message = 'reworded'));
      return () => {
        throw new Error('original');
      };
    });
    failsWith(done, 'Timed out retrying after 30ms: reworded');
    cy.never();
  });

  it('fails when it returns no function', (done) => {
    Cypress.Commands.addQuery('plain', () => 1);
    failsWith(done, 'other than a function');
    cy.plain();
  });

  it('fails when it calls a command', (done) => {
    Cypress.Commands.addQuery('acting', () => {
      cy.wrap(1);
      return () => 1;
    });
    failsWith(done, 'you invoked a command inside a query');
    cy.acting();
  });

  it('refuses a name that is taken', () => {
    Cypress.Commands.addQuery('taken', () => () => 1);
    expect(() => Cypress.Commands.addQuery('taken', () => () => 2)).to.throw(
      'is an existing Cypress command',
    );
  });
});

describe('overwriting', () => {
  it('wraps a custom command', () => {
    Cypress.Commands.add('greet', (name) => `hello ${name}`);
    Cypress.Commands.overwrite('greet', (original, name) => original(name.toUpperCase()));
    cy.greet('ada').should('eq', 'hello ADA');
  });

  it('replaces an earlier overwrite', () => {
    Cypress.Commands.add('letters', () => 'a');
    Cypress.Commands.overwrite('letters', (original) => `${original()}b`);
    Cypress.Commands.overwrite('letters', (original) => `${original()}c`);
    cy.letters().should('eq', 'ac');
  });

  it('stacks overwrites of a query', () => {
    Cypress.Commands.addQuery('word', () => () => 'a');
    Cypress.Commands.overwriteQuery('word', function (original) {
      const inner = original.call(this);
      return () => `${inner()}b`;
    });
    Cypress.Commands.overwriteQuery('word', function (original) {
      const inner = original.call(this);
      return () => `${inner()}c`;
    });
    cy.word().should('eq', 'abc');
  });

  it('lets a built-in that it wraps outlast the command timeout', { defaultCommandTimeout: 50 }, () => {
    Cypress.Commands.overwrite('wait', (original, subject, ms) => original(subject, ms * 2));
    cy.wrap(1).wait(60).should('eq', 1);
  });

  it('refuses to mix up commands and queries', () => {
    expect(() => Cypress.Commands.overwrite('get', () => {})).to.throw('Cypress.Commands.overwriteQuery()');
    expect(() => Cypress.Commands.overwriteQuery('wrap', () => {})).to.throw('Cypress.Commands.overwrite()');
  });

  it('refuses an unknown name', () => {
    expect(() => Cypress.Commands.overwrite('unknown', () => {})).to.throw(
      'An existing command does not exist by that name',
    );
  });
});
