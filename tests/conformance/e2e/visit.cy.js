describe('visit', () => {
  it('loads a path below baseUrl and yields the window', () => {
    cy.visit('/shop').then((win) => expect(win.location.href).to.equal(`${Cypress.config('baseUrl')}/shop`));
    cy.get('h1').should('have.text', '/shop');
  });

  it('takes a path without a leading slash', () => {
    cy.visit('shop/cart');
    cy.get('h1').should('have.text', '/shop/cart');
  });

  it('keeps the path of baseUrl', () => {
    const baseUrl = Cypress.config('baseUrl');
    Cypress.config('baseUrl', `${baseUrl}/admin/`);
    cy.visit('/users').then(() => Cypress.config('baseUrl', baseUrl));
    cy.get('h1').should('have.text', '/admin/users');
  });

  it('takes a URL without a protocol', () => {
    cy.visit(`${Cypress.config('baseUrl').replace('http://', '')}/shop`);
    cy.get('h1').should('have.text', '/shop');
  });

  it('takes the URL in an options object', () => {
    cy.visit({ url: '/shop' });
    cy.get('h1').should('have.text', '/shop');
  });

  it('merges qs into the query', () => {
    cy.visit('/echo?page=1&sort=name#top', { qs: { page: 2, text: 'a b&c' } });
    cy.get('#url').should('have.text', '/echo?page=2&sort=name&text=a%20b%26c');
    cy.hash().should('equal', '#top');
  });

  it('sends headers', () => {
    cy.visit('/echo', { headers: { 'X-Fruit': 'fig', 'accept-language': 'nl' } });
    cy.get('#x-fruit').should('have.text', 'fig');
    cy.get('#accept-language').should('have.text', 'nl');
  });

  it("lets the page's requests name the browser's language", () => {
    cy.visit('/about')
      .then((win) => win.fetch('/echo').then((response) => response.text()))
      .should('contain', `<p id="accept-language">${navigator.language}`);
  });

  it('sends no referrer', () => {
    cy.visit('/echo').its('document.referrer').should('equal', '');
    cy.get('#referer').should('not.exist');
  });

  it('posts an object as a form', () => {
    cy.visit('/echo', { method: 'POST', body: { name: 'Ada L', tags: { main: 1 } } });
    cy.get('#method').should('have.text', 'POST');
    cy.get('#content-type').should('contain', 'application/x-www-form-urlencoded');
    cy.get('#body').should('have.text', 'name=Ada%20L&tags%5Bmain%5D=1');
  });

  it('posts a string as it is', () => {
    cy.visit('/echo', { method: 'POST', body: '{"a":1}', headers: { 'content-type': 'application/json' } });
    cy.get('#body').should('have.text', '{"a":1}');
    cy.get('#content-type').should('have.text', 'application/json');
  });

  it('turns a POST into a GET at a 302', () => {
    cy.visit(redirectTo('/echo'), { method: 'POST', body: 'x' });
    cy.get('#method').should('have.text', 'GET');
  });

  it('authenticates the page and what it loads', () => {
    cy.visit('/protected', { auth: { username: 'ada', password: 'secret' } });
    cy.title().should('equal', 'Script ran');
  });

  it('takes credentials from the URL', () => {
    cy.visit(`${Cypress.config('baseUrl').replace('//', '//ada:secret@')}/protected`);
    cy.contains('Welcome');
    cy.url().should('not.contain', 'secret');
  });

  it('follows redirects and keeps the hash', () => {
    cy.visit(`${redirectTo(redirectTo('/end', 301))}#part`);
    cy.url().should('equal', `${Cypress.config('baseUrl')}/end#part`);
  });

  it('sends a cookie that a redirect set', () => {
    cy.visit(reply({ status: 302, headers: { location: '/echo', 'set-cookie': 'id=7' } }));
    cy.get('#cookie').should('contain', 'id=7');
  });

  it('asks the server once', () => {
    cy.visit(`/count?${Math.random()}`);
    cy.get('#count').should('have.text', '1');
  });

  it('loads the same URL anew', () => {
    const url = `/count?${Math.random()}`;
    cy.visit(url);
    cy.visit(url);
    cy.get('#count').should('have.text', '2');
  });

  it('keeps the page when only the hash changes', () => {
    const onBeforeLoad = cy.stub();
    cy.visit('/shop#a').then((win) => (win.marker = 'kept'));
    cy.visit('/shop#b', { onBeforeLoad });
    cy.visit('/shop#b').then((win) => {
      expect([win.marker, win.location.hash]).to.deep.equal(['kept', '#b']);
      expect(onBeforeLoad).not.to.be.called;
    });
  });

  it('waits for the load event', () => {
    const script = reply({ body: 'window.late = true', headers: {}, delay: 100 });
    cy.visit(page(`<script async src="${script}"></script>`)).then((win) => expect(win.late).to.equal(true));
  });

  it('calls onBeforeLoad before the scripts of the page, and onLoad after', function () {
    const context = this;
    cy.visit(page('<script>steps.push("script")</script>'), {
      onBeforeLoad(win) {
        win.steps = [win.document.head.tagName, this === context];
      },
      onLoad: (win) => win.steps.push(win.document.readyState),
    }).then((win) => expect(win.steps).to.deep.equal(['HEAD', true, 'script', 'complete']));
  });

  it('shows an error page with failOnStatusCode: false', () => {
    cy.visit(page('Gone', { status: 404 }), { failOnStatusCode: false });
    cy.contains('Gone');
  });

  it('asks again with retryOnStatusCodeFailure', () => {
    cy.visit(`/fails-once?by=status&${Math.random()}`, { retryOnStatusCodeFailure: true });
    cy.contains('Recovered');
  });

  it('asks again after a network failure', () => {
    cy.visit(`/fails-once?by=reset&${Math.random()}`);
    cy.contains('Recovered');
  });

  it('takes HTML that has no content type', () => {
    cy.visit(page('<p>Plain</p>', { headers: {} }));
    cy.get('p').should('have.text', 'Plain');
  });

  it('shows a page that cy.intercept gives', () => {
    cy.intercept('/stubbed', {
      body: '<html><p>Stub</p></html>',
      headers: { 'content-type': 'text/html' },
    }).as('page');
    cy.visit('/stubbed').its('Cypress').should('exist');
    cy.wait('@page');
    cy.get('p').should('have.text', 'Stub');
  });

  it('fails on a 404', (done) => {
    failsWith(done, '`cy.visit()` failed trying to load', '404: Not Found', 'failOnStatusCode: false');
    cy.visit(page('Gone', { status: 404 }));
  });

  it('fails on a 500 behind a redirect', (done) => {
    failsWith(done, '500: Internal Server Error', '302: http://localhost');
    cy.visit(redirectTo(page('Broken', { status: 500 })));
  });

  it('fails on a bad status without asking again', (done) => {
    failsWith(done, '503: Service Unavailable');
    cy.visit(`/fails-once?by=status&${Math.random()}`);
  });

  it('fails without credentials', (done) => {
    failsWith(done, '401: Unauthorized');
    cy.visit('/protected');
  });

  it('fails on JSON', (done) => {
    failsWith(done, '`cy.visit()` failed trying to load', '`application/json`', '`cy.request()`');
    cy.visit(reply({ body: '{}', headers: { 'content-type': 'application/json' } }));
  });

  it('fails when no response comes', (done) => {
    failsWith(done, '`cy.visit()` failed trying to load', 'the request failed without a response');
    cy.visit('/reset', { retryOnNetworkFailure: false });
  });

  it('fails when the page does not load in time', (done) => {
    failsWith(done, 'Timed out after waiting `100ms` for your remote page to load');
    cy.visit(page(`<img src="${reply({ delay: 60000 })}">`), { timeout: 100 });
  });

  it('fails with the error of onBeforeLoad', (done) => {
    failsWith(done, 'too early');
    cy.visit('/shop', {
      onBeforeLoad() {
        throw new Error('too early');
      },
    });
  });

  it('fails with the error of onLoad', (done) => {
    failsWith(done, 'expected 1 to equal 2');
    cy.visit('/shop', { onLoad: () => expect(1).to.equal(2) });
  });

  it('fails without a URL', (done) => {
    failsWith(done, '`cy.visit()` must be called with a `url`');
    cy.visit();
  });

  it('fails with two URLs', (done) => {
    failsWith(done, '`cy.visit()` must be called with only one `url`');
    cy.visit('/a', { url: '/b' });
  });

  it('fails with another method than GET or POST', (done) => {
    failsWith(done, 'invalid method: `PUT`');
    cy.visit('/shop', { method: 'PUT' });
  });

  it('fails when qs is not an object', (done) => {
    failsWith(done, 'requires the `qs` option to be an object');
    cy.visit('/shop', { qs: 'a=1' });
  });

  it('fails when headers is not an object', (done) => {
    failsWith(done, 'requires the `headers` option to be an object');
    cy.visit('/shop', { headers: 'a' });
  });

  it('fails when told to retry a status that it must accept', (done) => {
    failsWith(done, 'These options are incompatible');
    cy.visit('/shop', { failOnStatusCode: false, retryOnStatusCodeFailure: true });
  });
});
