describe('navigation by the page', () => {
  const slowPage = page('<p>Second</p>', { delay: 200 });

  it('waits for the page behind a link', () => {
    cy.visit(page(`<p>First</p><a href="${slowPage}">Go</a>`));
    cy.get('a').click();
    cy.get('p').then(($p) => expect($p.text()).to.equal('Second'));
  });

  it('waits for the page behind a form', () => {
    cy.visit(page(`<p>First</p><form method="post" action="${slowPage}"><button>Go</button></form>`));
    cy.get('button').click();
    cy.get('p').then(($p) => expect($p.text()).to.equal('Second'));
  });

  it('waits after Enter has submitted a form', () => {
    cy.visit(page('<form method="post" action="/echo"><input name="q"></form>'));
    cy.get('input').type('fig{enter}');
    cy.get('#body').should('have.text', 'q=fig');
  });

  it('waits after a script has called submit()', () => {
    cy.visit(
      page(
        `<p onclick="document.forms[0].submit()">First</p><form method="post" action="${slowPage}"></form>`,
      ),
    );
    cy.get('p').click();
    cy.get('p').then(($p) => expect($p.text()).to.equal('Second'));
  });

  it('waits after a script has set location', () => {
    cy.visit(page('<p>First</p>')).then((win) => void (win.location.href = slowPage));
    cy.get('p').should('have.text', 'Second');
  });

  it('does not count the load against the timeout of a command', { defaultCommandTimeout: 1000 }, () => {
    cy.visit(page(`<a href="${page('<p>Second</p>', { delay: 1100 })}">Go</a>`));
    cy.get('a').click();
    cy.get('p').should('have.text', 'Second');
  });

  it('goes on retrying a query in the new page', () => {
    cy.visit(page('<p>First</p>')).then((win) => {
      cy.once('command:retry', () => void (win.location.href = '/next'));
    });
    cy.get('h1').should('have.text', '/next');
  });

  it('follows a page that redirects while it loads', () => {
    cy.visit(page('<script>location.replace("/next")</script>'));
    cy.get('h1').should('have.text', '/next');
  });

  it('follows a meta refresh', () => {
    cy.visit(page('<meta http-equiv="refresh" content="0; url=/next">'));
    cy.get('h1').should('have.text', '/next');
  });

  it('finds an aliased element again in the new page', () => {
    cy.visit(page(`<p>First</p><a href="${slowPage}">Go</a>`));
    cy.get('p').as('text');
    cy.get('a').click();
    cy.get('@text').should('have.text', 'Second');
  });

  it('does not wait for a prevented submit', () => {
    cy.visit(page('<form onsubmit="event.preventDefault(); document.title = 1"><button>Go</button></form>'));
    cy.get('button').click();
    cy.title().should('equal', '1');
  });

  it('does not wait for a link within the page', () => {
    cy.visit(page('<a href="#end">Go</a>'));
    cy.get('a').click();
    cy.hash().should('equal', '#end');
  });

  it('fails when the next page does not load in time', { pageLoadTimeout: 100 }, (done) => {
    failsWith(done, 'Timed out after waiting `100ms` for your remote page to load');
    cy.visit(page(`<a href="${page('', { delay: 60000 })}">Go</a>`), { timeout: 30000 });
    cy.get('a').click();
    cy.get('a');
  });

  it('fails an assertion that only the old page met', { defaultCommandTimeout: 100 }, (done) => {
    failsWith(done, "to have text 'First'");
    cy.visit(page(`<p>First</p><a href="${slowPage}">Go</a>`));
    cy.get('a').click({ timeout: 4000 });
    cy.get('p').should('have.text', 'First');
  });

  it('fails when a page keeps reloading', { redirectionLimit: 3 }, (done) => {
    failsWith(done, 'The application redirected to', 'more than 3 times');
    cy.visit(page('<script>onload = () => setTimeout(() => location.reload())</script>'));
    cy.get('never', { timeout: 20000 });
  });
});

describe('go', () => {
  it('goes back and forward, and yields the window', () => {
    cy.visit('/first');
    cy.visit('/second');
    cy.go('back').then((win) => expect(win.document.body.textContent).to.equal('/first'));
    cy.go('forward').then((win) => expect(win.document.body.textContent).to.equal('/second'));
  });

  it('goes several steps', () => {
    cy.visit('/first');
    cy.visit('/second');
    cy.visit('/third');
    cy.go(-2);
    cy.get('h1').should('have.text', '/first');
  });

  it('goes back within one page', () => {
    cy.visit('/first').then((win) => {
      win.marker = 'kept';
      win.history.pushState(null, '', '/pushed');
    });
    cy.go('back').then((win) =>
      expect([win.marker, win.location.pathname]).to.deep.equal(['kept', '/first']),
    );
  });

  it('stays when there is nothing ahead', () => {
    cy.visit('/first');
    cy.go('forward');
    cy.get('h1').should('have.text', '/first');
  });

  it('waits when the page itself goes back', () => {
    cy.visit('/first');
    cy.visit(page('<h1 onclick="history.back()">Back</h1>'));
    cy.get('h1').click();
    cy.get('h1').should('have.text', '/first');
  });

  it('fails on zero', (done) => {
    failsWith(done, '`cy.go()` cannot accept `0`');
    cy.go(0);
  });

  it('fails on an unknown direction', (done) => {
    failsWith(done, '`cy.go()` accepts either `forward` or `back`');
    cy.go('up');
  });

  it('fails without an argument', (done) => {
    failsWith(done, '`cy.go()` accepts only a string or number argument');
    cy.go();
  });
});

describe('reload', () => {
  it('loads the page again and yields the new window', () => {
    cy.visit(`/count?${Math.random()}`).then((win) => (win.marker = 'old'));
    cy.reload().then((win) =>
      expect([win.marker, win.document.body.textContent]).to.deep.equal([undefined, '2']),
    );
  });

  it('takes a flag and options, and keeps the hash', () => {
    cy.visit(`/count?${Math.random()}#part`);
    cy.reload(true, { log: false });
    cy.get('#count').should('have.text', '2');
    cy.hash().should('equal', '#part');
  });

  it('fails on a string', (done) => {
    failsWith(done, '`cy.reload()` can only accept a boolean or `options`');
    cy.reload('now');
  });

  it('fails when the page does not load in time', (done) => {
    failsWith(done, 'Timed out after waiting `50ms` for your remote page to load');
    cy.visit(page('Slow', { delay: 500 }));
    cy.reload({ timeout: 50 });
  });
});

describe('downloads', () => {
  it('saves an attachment and goes on with the same page', () => {
    const name = `report-${Date.now()}.csv`;
    const headers = { 'content-type': 'text/csv', 'content-disposition': `attachment; filename="${name}"` };
    cy.visit(page(`<a href="${reply({ body: 'a,b', headers })}">Save</a>`));
    cy.get('a').click();
    cy.readFile(`${Cypress.config('downloadsFolder')}/${name}`).should('equal', 'a,b');
    cy.get('a').should('have.text', 'Save');
  });

  it('saves a link with a download attribute', () => {
    const name = `note-${Date.now()}.txt`;
    cy.visit(page(`<a download="${name}" href="data:text/plain,hello">Save</a>`));
    cy.get('a').click();
    cy.readFile(`${Cypress.config('downloadsFolder')}/${name}`).should('equal', 'hello');
  });
});
