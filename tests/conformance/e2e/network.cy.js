describe('cy.intercept on a page', () => {
  it('watches the visited document', () => {
    cy.intercept('/about').as('about');
    cy.visit('/about');
    cy.wait('@about').should(({ request, response }) => {
      expect(request.method).to.equal('GET');
      expect(response.statusCode).to.equal(200);
      expect(response.body).to.equal('<!doctype html><html><head></head><body><h1>/about</h1></body></html>');
    });
  });

  it('stubs the visited document', () => {
    cy.intercept('/about', '<html><body><h1>Stub</h1></body></html>');
    cy.visit('/about');
    cy.get('h1').should('have.text', 'Stub');
    cy.window().should('have.property', 'Cypress');
  });

  it('changes the visited document', () => {
    cy.intercept('/about', (req) =>
      req.continue((res) => void (res.body = res.body.replace('/about', 'Changed'))),
    );
    cy.visit('/about');
    cy.get('h1').should('have.text', 'Changed');
  });

  it('adds a header to a visit', () => {
    cy.intercept('/echo', (req) => void (req.headers['x-added'] = 'yes'));
    cy.visit('/echo');
    cy.get('#x-added').should('have.text', 'yes');
  });

  it('sees a submitted form', () => {
    cy.intercept('POST', '/echo').as('submit');
    cy.visit(
      page('<form method="post" action="/echo"><input name="q" value="a b"><button>Go</button></form>'),
    );
    cy.get('button').click();
    cy.wait('@submit').its('request.body').should('equal', 'q=a+b');
    cy.get('#body').should('have.text', 'q=a+b');
  });

  it('stubs a script, also of another origin', () => {
    cy.intercept('/app.js', 'document.title = "Own"');
    cy.intercept('https://cdn.example.test/lib.js', 'document.title += " and other"');
    cy.visit(page('<script src="/app.js"></script><script src="https://cdn.example.test/lib.js"></script>'));
    cy.title().should('equal', 'Own and other');
  });

  it('keeps its routes from page to page', () => {
    const url = page('<script>fetch("/data")</script>');
    cy.intercept('/data', {}).as('data');
    cy.visit(url);
    cy.wait('@data');
    cy.reload();
    cy.wait('@data');
    cy.get('@data.all').should('have.length', 2);
  });

  it('matches a path under baseUrl, and a whole URL', () => {
    cy.intercept(`${Cypress.config('baseUrl')}/data*`, 'stub');
    cy.visit(
      page('<script>fetch("data?a=1").then((r) => r.text()).then((t) => (document.title = t))</script>'),
    );
    cy.title().should('equal', 'stub');
  });

  it('fails for a visit that is stubbed with an error status', (done) => {
    failsWith(done, '`cy.visit()` failed', '500');
    cy.intercept('/about', { statusCode: 500, body: '<html><body>Broken</body></html>' });
    cy.visit('/about');
  });
});

describe('cy.request on a page', () => {
  it('uses baseUrl before any visit', () => {
    cy.request('/about').its('body').should('include', '<h1>/about</h1>');
  });

  it('logs in for the next visit', () => {
    cy.request(reply({ headers: { 'set-cookie': 'sid=abc; HttpOnly' } }));
    cy.visit('/echo');
    cy.get('#cookie').should('have.text', 'sid=abc');
  });

  it('sends the cookie of a visit', () => {
    cy.visit(page('', { headers: { 'content-type': 'text/html', 'set-cookie': 'sid=abc' } }));
    cy.request('/echo').its('body').should('include', '<p id="cookie">sid=abc</p>');
  });
});

describe('storage of other origins', () => {
  const storing = page('<script>localStorage.framed = Number(localStorage.framed ?? 0) + 1</script>');

  it('reads and clears that of a frame', () => {
    cy.visit(page(`<iframe src="${Cypress.env('otherOrigin')}${storing}"></iframe>`));
    cy.getAllLocalStorage().should('deep.equal', { [Cypress.env('otherOrigin')]: { framed: '1' } });
    cy.clearAllLocalStorage();
    cy.getAllLocalStorage().should('deep.equal', {});
    cy.reload();
  });

  it('finds it cleared in the next test', () => {
    cy.visit(page(`<iframe src="${Cypress.env('otherOrigin')}${storing}"></iframe>`));
    cy.getAllLocalStorage().should('deep.equal', { [Cypress.env('otherOrigin')]: { framed: '1' } });
  });
});

describe('without test isolation', { testIsolation: false }, () => {
  it('leaves a cookie, storage and a route behind', () => {
    cy.visit('/about');
    cy.setCookie('a', '1');
    cy.window().then(({ localStorage }) => localStorage.setItem('a', '1'));
    cy.intercept('/about', 'stub');
  });

  it('keeps the cookie and the storage, but not the route', () => {
    cy.getCookie('a').should('exist');
    cy.window().its('localStorage.a').should('equal', '1');
    cy.window()
      .then((win) => win.fetch('/about').then((response) => response.text()))
      .should('include', '<h1>/about</h1>');
  });
});
