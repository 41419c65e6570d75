describe('the window of a page', () => {
  it('has Cypress before its scripts run', () => {
    cy.visit(page('<script>window.seen = window.Cypress</script>')).then((win) =>
      expect(win.seen).to.equal(Cypress),
    );
  });

  it('has the clock before its scripts run, in every page', () => {
    const clockPage = page(
      '<script>document.title = Date.now(); setTimeout(() => document.title = "Later", 5000)</script>',
    );
    cy.clock(1234);
    cy.visit(clockPage);
    cy.title().should('equal', '1234');
    cy.reload();
    cy.title().should('equal', '1234');
    cy.tick(5000);
    cy.title().should('equal', 'Later');
  });

  it('has stubs before its scripts run', () => {
    cy.visit(page('<script>open("/popup")</script>'), {
      onBeforeLoad: (win) => cy.stub(win, 'open').as('open'),
    });
    cy.get('@open').should('be.calledOnceWith', '/popup');
  });

  it('is the one that Cypress.$ searches', () => {
    cy.visit('/shop').then(() => expect(Cypress.$('h1').text()).to.equal('/shop'));
  });

  it('emits its events in order', () => {
    const events = [];
    cy.visit(page('<a href="/next">Go</a>')).then(() => {
      for (const name of ['window:before:unload', 'window:unload', 'window:before:load', 'window:load']) {
        cy.on(name, () => void events.push(name));
      }
    });
    cy.get('a').click();
    cy.wrap(events).should('deep.equal', [
      'window:before:unload',
      'window:unload',
      'window:before:load',
      'window:load',
    ]);
  });

  it('emits url:changed for loads, pushed states and hashes', () => {
    const paths = [];
    cy.on('url:changed', (url) => paths.push(url.replace(Cypress.config('baseUrl'), '')));
    cy.visit('/first').then((win) => win.history.pushState(null, '', '/second'));
    cy.window().then((win) => void (win.location.hash = 'third'));
    cy.wrap(paths).should('deep.equal', ['/first', '/second', '/second#third']);
  });

  it('has dialogs answered while it loads', () => {
    const alerted = cy.stub();
    cy.on('window:alert', alerted);
    cy.visit(page('<script>alert("Hi"); document.title = confirm("Sure?")</script>'));
    cy.title().should('equal', 'true');
    cy.wrap(alerted).should('be.calledOnceWith', 'Hi');
  });

  it('keeps a stub of confirm made in onBeforeLoad', () => {
    cy.visit(page('<button onclick="document.title = confirm()">Ask</button>'), {
      onBeforeLoad: (win) => cy.stub(win, 'confirm').returns(false),
    });
    cy.get('button').click();
    cy.title().should('equal', 'false');
  });

  it('may throw if a handler excuses it', () => {
    const messages = [];
    cy.on('uncaught:exception', (error) => {
      messages.push(error.message);
      return false;
    });
    cy.visit(page('<script>throw new Error("boom")</script>'));
    cy.wrap(messages).should('have.length', 1).its(0).should('include', 'boom');
  });

  it('fails when a script throws while loading', (done) => {
    failsWith(done, 'originated from your application code', 'boom');
    cy.visit(page('<script>throw new Error("boom")</script>'));
  });

  it('fails when a promise is rejected', (done) => {
    failsWith(done, 'unhandled promise rejection', 'boom');
    cy.visit(page('<script>Promise.reject(new Error("boom"))</script>'));
    cy.get('never');
  });

  it('fails when a page behind a link throws', (done) => {
    failsWith(done, 'originated from your application code', 'missing is not defined');
    cy.visit(page(`<a href="${page('<script>missing()</script>')}">Go</a>`));
    cy.get('a').click();
    cy.get('never');
  });

  it('fails when a window:load handler throws', (done) => {
    failsWith(done, 'bad handler');
    cy.once('window:load', () => {
      throw new Error('bad handler');
    });
    cy.visit('/shop');
    cy.get('never');
  });
});
