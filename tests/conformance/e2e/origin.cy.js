describe('origin', () => {
  const other = Cypress.env('otherSite');

  beforeEach(() => {
    cy.visit(page(`<a href="${other}/away">Go</a>`));
  });

  it('runs commands on the page behind a link', () => {
    cy.get('a').click();
    cy.origin(other, () => {
      cy.get('h1').should('have.text', '/away');
      cy.location('hostname').should('equal', '127.0.0.1');
    });
  });

  it('visits relative to its origin, and gives the page back', () => {
    cy.origin(other, () => {
      cy.visit('/inside');
      cy.get('h1').should('have.text', '/inside');
    });
    cy.visit('/home');
    cy.get('h1').should('have.text', '/home');
  });

  it('types into a form that leads back', () => {
    const form = page(
      `<form method="post" action="${Cypress.config('baseUrl')}/echo"><input name="user"></form>`,
    );
    cy.origin(other, { args: { form, user: 'ada' } }, ({ form, user }) => {
      cy.visit(form);
      cy.get('input').type(`${user}{enter}`);
    });
    cy.get('#body').should('have.text', 'user=ada');
  });

  it('yields the last subject', () => {
    cy.get('a').click();
    cy.origin(other, () => {
      cy.get('h1').invoke('text');
    }).should('equal', '/away');
  });

  it('yields what the callback returns', () => {
    cy.origin(other, { args: 20 }, (number) => number + 1).should('equal', 21);
  });

  it('calls onBeforeLoad on that origin', () => {
    cy.origin(other, () => {
      cy.visit('/inside', { onBeforeLoad: (win) => (win.early = win.document.readyState) });
      cy.window().its('early').should('equal', 'loading');
    });
  });

  it('shares env in both directions', () => {
    Cypress.env('question', 'six times seven');
    cy.origin(other, () => {
      expect(Cypress.env('question')).to.equal('six times seven');
      Cypress.env('answer', 42);
    }).then(() => expect(Cypress.env('answer')).to.equal(42));
  });

  it('takes the config of the test', { defaultCommandTimeout: 3210 }, () => {
    cy.origin(other, () => Cypress.config('defaultCommandTimeout')).should('equal', 3210);
  });

  it('keeps custom commands from one callback to the next', () => {
    cy.origin(other, () => {
      Cypress.Commands.add('answer', () => cy.wrap(42));
    });
    cy.origin(other, () => cy.answer()).should('equal', 42);
  });

  it('sets the viewport', () => {
    cy.origin(other, () => {
      cy.visit('/inside');
      cy.viewport(400, 300);
      cy.window().its('innerWidth').should('equal', 400);
    });
  });

  it('runs tasks and requests', () => {
    cy.origin(other, () => {
      cy.task('echo', 'fig').should('equal', 'fig');
      cy.request('/echo').its('body').should('contain', '127.0.0.1');
    });
  });

  it('lets scripts of that site use cookies', () => {
    cy.origin(
      other,
      { args: page('<script>document.cookie = "id=8"; document.title = document.cookie</script>') },
      (url) => {
        cy.visit(url);
        cy.title().should('equal', 'id=8');
      },
    );
  });

  it('excuses an error of the page with a handler in the callback', () => {
    cy.origin(other, { args: page('<script>throw new Error("boom")</script><p>Shown</p>') }, (url) => {
      cy.on('uncaught:exception', () => false);
      cy.visit(url);
      cy.get('p').should('have.text', 'Shown');
    });
  });

  it('reads the URL outside the callback', () => {
    cy.get('a').click();
    cy.origin(other, () => cy.url()).should('equal', `${other}/away`);
  });

  it('fails when a command in the callback fails', (done) => {
    failsWith(done, 'Expected to find element: `never`');
    cy.get('a').click();
    cy.origin(other, () => {
      cy.get('never', { timeout: 50 });
    });
  });

  it('fails when the page throws', (done) => {
    failsWith(done, 'boom');
    cy.origin(other, { args: page('<script>throw new Error("boom")</script>') }, (url) => {
      cy.visit(url);
      cy.get('never');
    });
  });

  it('fails when the page is on the first origin', (done) => {
    failsWith(done, `The command was expected to run against origin \`${other}\``);
    cy.origin(other, () => {
      cy.get('a', { timeout: 50 });
    });
  });

  it('fails on a variable from outside the callback', (done) => {
    failsWith(done, 'other is not defined', 'args');
    cy.origin(other, () => {
      cy.log(other);
    });
  });

  it('fails on args that cannot be copied', (done) => {
    failsWith(done, 'not serializable');
    cy.origin(other, { args: { run() {} } }, () => {});
  });

  it('fails when an element that it yields is used', (done) => {
    failsWith(done, '`cy.origin()` could not serialize the subject');
    cy.get('a').click();
    cy.origin(other, () => {
      cy.get('h1');
    }).then(($h1) => $h1.text());
  });

  it('fails on cy.intercept in the callback', (done) => {
    failsWith(done, '`cy.intercept()` use is not supported in the `cy.origin()` callback');
    cy.origin(other, () => {
      cy.intercept('/api');
    });
  });

  it('fails on the origin that the test already has', (done) => {
    failsWith(done, '`cy.origin()` requires the first argument to be a different origin than top');
    cy.origin(Cypress.config('baseUrl'), () => {});
  });

  it('fails on an unknown option', (done) => {
    failsWith(done, '`cy.origin()` detected extraneous keys');
    cy.origin(other, { user: 'ada' }, () => {});
  });

  it('fails without a callback', (done) => {
    failsWith(done, '`cy.origin()` requires the last argument to be a function');
    cy.origin(other, {});
  });
});
