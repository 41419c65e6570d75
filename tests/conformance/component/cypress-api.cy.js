let outsideError;
try {
  cy.wrap(1);
} catch (error) {
  outsideError = error;
}

describe('Cypress', () => {
  it('describes the run', () => {
    expect(Cypress.version).to.eq('14.5.4');
    expect(Cypress.testingType).to.eq('component');
    expect(Cypress.spec).to.include({ relative: 'component/cypress-api.cy.js', specType: 'component' });
    expect(Cypress.config('isInteractive')).to.be.false;
  });

  it('names the current test', () => {
    expect(Cypress.currentTest).to.eql({
      title: 'names the current test',
      titlePath: ['Cypress', 'names the current test'],
    });
    expect(Cypress.currentRetry).to.eq(0);
  });

  it('matches the browser', () => {
    const { name, family } = Cypress.browser;
    expect([Cypress.isBrowser(name), Cypress.isBrowser({ family }), Cypress.isBrowser('!webkit')]).to.eql([
      true,
      true,
      true,
    ]);
    expect([Cypress.isBrowser(`!${name}`), Cypress.isBrowser(['webkit'])]).to.eql([false, false]);
  });

  it('carries its libraries', () => {
    expect(Cypress._.range(3)).to.eql([0, 1, 2]);
    expect(Cypress.Buffer.from('hi').toString('base64')).to.eq('aGk=');
    expect(Cypress.minimatch('/a/b', '/a/*')).to.be.true;
    expect(Cypress.sinon.match.string.test('x')).to.be.true;
    expect(Cypress.Blob.base64StringToBlob('aGk=').size).to.eq(2);
  });

  it('knows a chain', () => {
    expect([Cypress.isCy(cy.wrap(1)), Cypress.isCy(cy), Cypress.isCy({})]).to.eql([true, true, false]);
    expect('unknown' in cy).to.be.false;
  });

  it('refuses commands outside a test', () => {
    expect(outsideError.message).to.include('Cannot call `cy.wrap()` outside a running test');
  });

  it('shows its state', function () {
    expect(cy.state('window')).to.eq(window);
    expect(cy.state('document')).to.eq(document);
    expect(cy.state('runnable')).to.eq(this.test);
    cy.state('scratch', 1);
    cy.then(() => expect([cy.state('scratch'), cy.state('current').get('name')]).to.eql([1, 'then']));
  });

  it('forgets scratch state after the test', () => {
    expect(cy.state('scratch')).to.be.undefined;
  });
});

describe('changing config and env', () => {
  it('takes a key and a value, or an object', () => {
    Cypress.env('tree', 'oak');
    Cypress.config({ requestTimeout: 1234 });
    expect([Cypress.env().tree, Cypress.config().requestTimeout]).to.eql(['oak', 1234]);
  });

  it('lasts into the next test', () => {
    expect([Cypress.env('tree'), Cypress.config('requestTimeout')]).to.eql(['oak', 1234]);
  });
});

describe('config and env', { defaultCommandTimeout: 1111, env: { level: 'suite' } }, () => {
  it('takes the config of the suite', () => {
    expect(Cypress.config('defaultCommandTimeout')).to.eq(1111);
    expect(Cypress.env()).to.include({ fruit: 'fig', level: 'suite' });
  });

  it('prefers the config of the test', { defaultCommandTimeout: 2222, env: { level: 'test' } }, () => {
    expect(Cypress.config().defaultCommandTimeout).to.eq(2222);
    expect(Cypress.env()).to.include({ level: 'test' });
  });

  it('refuses to change a read-only setting', () => {
    expect(() => Cypress.config('fixturesFolder', 'x')).to.throw('read-only');
  });

  it('refuses a value of the wrong type', () => {
    expect(() => Cypress.config('viewportWidth', 'wide')).to.throw('Expected `viewportWidth` to be a number');
  });
});

describe('after a suite with its own config', () => {
  it('has the defaults back', () => {
    expect(Cypress.config('defaultCommandTimeout')).to.eq(4000);
    expect(Cypress.env('level')).to.be.undefined;
  });
});

describe('events', () => {
  it('announces each command', () => {
    const events = [];
    cy.on('command:enqueued', ({ name }) => events.push(`enqueued ${name}`));
    cy.on('command:start', (command) => events.push(`start ${command.get('name')}`));
    cy.on('command:end', (command) => events.push(`end ${command.attributes.name}`));
    cy.wrap(1).then(() => {
      expect(events).to.eql(['enqueued wrap', 'enqueued then', 'start wrap', 'end wrap', 'start then']);
    });
  });

  it('removes the listeners on cy after the test', () => {
    expect(cy.listeners('command:start')).to.be.empty;
  });

  it('announces log entries', () => {
    const added = [];
    cy.on('log:added', ({ name, message }) => name === 'note' && added.push(message));
    cy.then(() => {
      Cypress.log({ name: 'note', message: ['a', 'b'] });
    });
    cy.wrap(added, { log: false }).should('eql', ['a, b']);
  });

  it('returns a chainable log', () => {
    const { log } = Cypress;
    const entry = log({ name: 'note', message: 'first', autoEnd: false });
    entry.set({ message: 'second' }).snapshot().end();
    expect([entry.get('message'), entry.get('state')]).to.eql(['second', 'passed']);
  });
});
