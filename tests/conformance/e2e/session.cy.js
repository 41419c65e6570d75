describe('session', () => {
  const logIn = () => {
    cy.visit('/login').then((win) => {
      win.document.cookie = 'user=ada';
      win.localStorage.token = 'local';
      win.sessionStorage.token = 'session';
    });
  };
  const stateOf = (win) => [win.document.cookie, win.localStorage.token, win.sessionStorage.token];

  describe('across tests', () => {
    let setups = 0;

    beforeEach(() => {
      cy.session('ada', () => {
        setups++;
        logIn();
      });
    });

    it('runs the setup, and leaves a blank page', () => {
      cy.url().should('equal', 'about:blank');
      cy.visit('/home').then((win) => expect(stateOf(win)).to.deep.equal(['user=ada', 'local', 'session']));
    });

    it('restores cookies and storage without the setup', () => {
      cy.visit('/home').then((win) => expect(stateOf(win)).to.deep.equal(['user=ada', 'local', 'session']));
      expect(setups).to.equal(1);
    });
  });

  it('clears what was there before', () => {
    cy.setCookie('old', '1');
    cy.session('clean', logIn);
    cy.getCookie('old').should('be.null');
  });

  it('switches between sessions', () => {
    const become = (name) => cy.session(['user', { name }], () => cy.setCookie('user', name));
    become('ada');
    become('bob');
    cy.getCookie('user').its('value').should('equal', 'bob');
    become('ada');
    cy.getCookie('user').its('value').should('equal', 'ada');
  });

  it('keeps an HttpOnly cookie', () => {
    const setup = () => cy.request(reply({ headers: { 'set-cookie': 'id=7; HttpOnly' } }));
    cy.session('http only', setup);
    cy.session('http only', setup);
    cy.getCookie('id').should('include', { value: '7', httpOnly: true });
  });

  it('validates after the setup and after restoring', () => {
    const steps = [];
    const use = () =>
      cy.session('valid', () => void steps.push('setup'), { validate: () => void steps.push('validate') });
    use();
    use();
    cy.wrap(steps).should('deep.equal', ['setup', 'validate', 'validate']);
  });

  it('runs the setup again when a command of validate fails', () => {
    let setups = 0;
    let isValid;
    const setup = () => {
      setups++;
      isValid = true;
    };
    const validate = () => {
      cy.wrap(isValid, { timeout: 50 }).should('equal', true);
      cy.log('valid');
    };
    cy.session('expiring', setup, { validate }).then(() => (isValid = false));
    cy.session('expiring', setup, { validate }).then(() => expect(setups).to.equal(2));
  });

  it('runs the setup again when validate resolves with false', () => {
    const verdicts = [true, false, true];
    const setup = cy.stub();
    const use = () =>
      cy.session('resolving', () => void setup(), { validate: () => Promise.resolve(verdicts.shift()) });
    use();
    use().then(() => expect(setup).to.be.calledTwice);
  });

  it('runs the setup again after clearAllSavedSessions', () => {
    const setup = cy.stub();
    const use = () => cy.session('forgotten', () => void setup());
    use().then(() => Cypress.session.clearAllSavedSessions());
    use().then(() => expect(setup).to.be.calledTwice);
  });

  it('gives and clears the current data', () => {
    logIn();
    cy.then(() => Cypress.session.getCurrentSessionData()).then(({ cookies, localStorage }) => {
      expect(cookies.map(({ name }) => name)).to.deep.equal(['user']);
      expect(localStorage).to.deep.equal([{ origin: Cypress.config('baseUrl'), value: { token: 'local' } }]);
    });
    cy.then(() => Cypress.session.clearCurrentSessionData());
    cy.window().then((win) => expect(stateOf(win)).to.deep.equal(['', undefined, undefined]));
  });

  describe('without test isolation', { testIsolation: false }, () => {
    it('keeps the page', () => {
      cy.session('page kept', logIn);
      cy.get('h1').should('have.text', '/login');
    });
  });

  it('fails when the setup fails', (done) => {
    failsWith(done, 'Expected to find element: `never`', 'This error occurred while creating the session');
    cy.session('broken', () => cy.get('never', { timeout: 50 }));
  });

  it('fails when a new session is not valid', (done) => {
    failsWith(done, 'expected 1 to equal 2', 'This error occurred while validating the created session');
    cy.session('invalid', () => {}, { validate: () => cy.wrap(1, { timeout: 50 }).should('equal', 2) });
  });

  it('fails when validate yields false', (done) => {
    failsWith(done, '**validate** callback yielded false');
    cy.session('false', () => {}, { validate: () => cy.wrap(false) });
  });

  it('fails when an id is used with another setup', (done) => {
    failsWith(done, 'This session already exists');
    cy.session('twice', () => cy.log('one'));
    cy.session('twice', () => cy.log('two'));
  });

  it('fails without an id', (done) => {
    failsWith(done, '`cy.session()` was passed an invalid argument');
    cy.session('', () => {});
  });

  it('fails without a setup', (done) => {
    failsWith(done, 'provide a `setup`');
    cy.session('no setup');
  });

  it('fails on an unknown option', (done) => {
    failsWith(done, '`cy.session()` was passed an invalid option', 'cache');
    cy.session('option', () => {}, { cache: true });
  });
});
