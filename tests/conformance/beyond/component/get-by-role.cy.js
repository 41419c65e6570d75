describe('cy.getByRole', () => {
  it('yields every element with the role, in document order', () => {
    show('<a href="/a">A</a><a>B</a><p><a href="/c">C</a></p>');
    cy.getByRole('link').should('have.text', 'AC');
  });

  it('matches the whole name by text or number, or any name by pattern or function', () => {
    show('<button>Save   all</button><button aria-label="Close">x</button><button>7</button>');
    cy.getByRole('button', { name: 'Save all' }).should('have.length', 1);
    cy.getByRole('button', { name: 'Save' }).should('not.exist');
    cy.getByRole('button', { name: 7 }).should('have.text', '7');
    cy.getByRole('button', { name: /^clo/i }).should('have.text', 'x');
    cy.getByRole('button', { name: (name) => name.length > 1 }).should('have.length', 2);
  });

  it('skips what assistive technology cannot reach, unless hidden is true', () => {
    show(
      '<p aria-hidden="true"><button>A</button></p><button hidden>B</button><button style="opacity: 0">C</button>',
    );
    cy.getByRole('button').should('have.text', 'C');
    cy.getByRole('button', { hidden: true }).should('have.text', 'ABC');
  });

  it('skips imitations of native elements, unless native is false', () => {
    show('<div role="button">A</div><button role="button">B</button><button role="tab">C</button>');
    cy.getByRole('button').should('have.text', 'B');
    cy.getByRole('button', { native: false }).should('have.text', 'AB');
    cy.getByRole('tab').should('have.text', 'C');
  });

  it('takes the first valid role of a list', () => {
    show('<div role="fruit switch checkbox">A</div>');
    cy.getByRole('switch').should('have.text', 'A');
    cy.getByRole('checkbox', { native: false }).should('not.exist');
  });

  it('searches below the subject or the scope of .within()', () => {
    show('<button>A</button><nav><button>B</button></nav><nav><button>C</button></nav>');
    cy.get('nav').getByRole('button').should('have.text', 'BC');
    cy.get('nav').getByRole('navigation').should('not.exist');
    cy.get('nav:last').within(() => cy.getByRole('button').should('have.text', 'C'));
  });

  it('searches shadow roots when asked', () => {
    show('').attachShadow({ mode: 'open' }).innerHTML = '<button>A</button>';
    cy.getByRole('button').should('not.exist');
    cy.getByRole('button', { includeShadowDom: true }).should('have.text', 'A');
    cy.get('#stage').shadow().getByRole('button').should('have.text', 'A');
  });

  it('fails on a wrong name, and lists the names that there are', (done) => {
    show('<button>Save</button><button>Cancel</button>');
    failsWith(
      done,
      'an accessible native element with the role "button" and name "Svae"',
      'button: "Save", "Cancel"',
    );
    cy.getByRole('button', { name: 'Svae', timeout: 50 });
  });

  it('fails on an imitation, and says how to match it', (done) => {
    show('<div role="button">Save</div>');
    failsWith(done, '{ native: false }');
    cy.getByRole('button', { timeout: 50 });
  });

  const MISUSES = {
    'takes one role as a string': ['switch checkbox'],
    'has no `level` option': ['heading', { level: 2 }],
    'HTML has no element with the role "tab"': ['tab', { native: true }],
    'as `name`': ['button', { name: ['Save'] }],
  };

  for (const [message, args] of Object.entries(MISUSES)) {
    it(`fails with: ${message}`, (done) => {
      failsWith(done, message);
      cy.getByRole(...args).should('not.exist');
    });
  }

  it("gives way to a project's command of the same name", () => {
    Cypress.Commands.add('getByRole', (role) => cy.get(`[role=${role}]`));
    show('<div role="button">A</div>');
    cy.getByRole('button').should('have.text', 'A');
  });
});
