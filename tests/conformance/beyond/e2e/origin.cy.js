describe('origin', () => {
  const other = Cypress.env('otherSite');

  beforeEach(() => cy.visit('/home'));

  it('keeps a cookie that a redirect to that site sets', () => {
    const login = reply({ status: 302, headers: { location: '/echo', 'set-cookie': 'id=9; SameSite=Lax' } });
    cy.visit(page(`<a href="${other}${login}">Go</a>`));
    cy.get('a').click();
    cy.origin(other, () => cy.get('#cookie').should('contain', 'id=9'));
  });

  it('waits for navigation inside the callback', () => {
    const start = page(`<p>First</p><a href="${page('<p>Second</p>', { delay: 100 })}">Go</a>`);
    cy.origin(other, { args: start }, (start) => {
      cy.visit(start);
      cy.get('a').click();
      cy.get('p').then(($p) => expect($p.text()).to.equal('Second'));
    });
  });

  it('keeps the cookies of that site', () => {
    const login = page('<a href="/echo">Go</a>', {
      headers: { 'content-type': 'text/html', 'set-cookie': 'id=7' },
    });
    cy.origin(other, { args: login }, (login) => {
      cy.visit(login);
      cy.get('a').click();
      cy.get('#cookie').should('contain', 'id=7');
    });
  });

  it('works on another port of the same host', () => {
    cy.origin(Cypress.env('otherOrigin'), () => {
      cy.visit('/inside');
      cy.get('h1').should('have.text', '/inside');
    });
  });

  it('works inside a session', () => {
    const setup = () => {
      cy.visit('/home');
      cy.origin(other, () => {
        cy.visit('/login').then((win) => void (win.localStorage.token = 'abc'));
      });
    };
    cy.session('elsewhere', setup);
    cy.session('elsewhere', setup);
    cy.origin(other, () => {
      cy.visit('/inside').its('localStorage.token').should('equal', 'abc');
    });
  });
});
