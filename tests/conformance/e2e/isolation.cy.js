describe('test isolation', () => {
  describe('on', () => {
    const seenByAfterEach = [];

    afterEach(() => {
      cy.location('pathname').then((path) => seenByAfterEach.push(path));
    });

    it('leaves a page, a cookie and storage behind', () => {
      cy.visit('/first').then((win) => {
        win.document.cookie = 'id=1';
        win.localStorage.id = win.sessionStorage.id = '1';
      });
      cy.getCookie('id').should('exist');
    });

    it('starts blank, once afterEach has seen the page', () => {
      expect(seenByAfterEach).to.deep.equal(['/first']);
      cy.url().should('equal', 'about:blank');
    });

    it('starts without cookies and storage', () => {
      cy.visit('/second').then((win) => {
        expect([win.document.cookie, win.localStorage.length, win.sessionStorage.length]).to.deep.equal([
          '',
          0,
          0,
        ]);
      });
    });
  });

  describe('with a page that saves as it is left', () => {
    it('opens the page', () => {
      cy.visit(page('<script>onpagehide = () => localStorage.draft = "text"</script>'));
      cy.window().its('onpagehide').should('be.a', 'function');
    });

    it('does not find what it saved', () => {
      cy.visit('/second').then((win) => expect(win.localStorage.length).to.equal(0));
    });
  });

  describe('with a visit in before', () => {
    before(() => cy.visit('/once'));

    it('gives the page to the first test', () => {
      cy.get('h1').should('have.text', '/once');
    });

    it('fails to find it in the second', { defaultCommandTimeout: 50 }, (done) => {
      failsWith(done, 'Expected to find element: `h1`');
      cy.get('h1');
    });
  });

  describe('on a retry', () => {
    it('starts blank', { retries: 1 }, () => {
      cy.url().should('equal', 'about:blank');
      cy.visit('/first').then(() => expect(Cypress.currentRetry).to.equal(1));
    });
  });

  describe('off', { testIsolation: false }, () => {
    it('keeps the page of the test before, which had it on', () => {
      cy.url().should('contain', '/first');
    });

    it('leaves a page, a cookie and storage behind', () => {
      cy.visit('/kept').then((win) => {
        win.document.cookie = 'id=1';
        win.localStorage.id = '1';
      });
      cy.getCookie('id').should('exist');
    });

    it('finds them again', () => {
      cy.get('h1').should('have.text', '/kept');
      cy.window().then((win) =>
        expect([win.document.cookie, win.localStorage.id]).to.deep.equal(['id=1', '1']),
      );
    });
  });

  describe('on again', () => {
    it('starts blank', () => {
      cy.url().should('equal', 'about:blank');
    });
  });
});
