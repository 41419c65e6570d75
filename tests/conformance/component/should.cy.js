describe('should', () => {
  it('retries every assertion together', () => {
    const stage = show('<b class="a"></b>');
    cy.on('command:retry', () => (stage.innerHTML = '<b class="a b"></b>'));
    cy.get('b').should('have.class', 'a').and('have.class', 'b');
  });

  it('retries a callback', () => {
    let calls = 0;
    cy.wrap(null).should(() => expect(++calls).to.eq(3));
  });

  it('ignores what a callback returns', () => {
    cy.wrap(1)
      .should(() => 2)
      .and('eq', 1);
  });

  it('retries an async callback', () => {
    let calls = 0;
    cy.wrap(null).should(async () => {
      await null;
      expect(++calls).to.eq(3);
    });
  });

  it('runs a passing callback once', () => {
    let calls = 0;
    cy.wrap(null).should(() => {
      calls++;
    });
    cy.then(() => expect(calls).to.eq(1));
  });

  it('hands a changed subject on', () => {
    cy.wrap({ a: { b: 1 } })
      .should('have.property', 'a')
      .and('eql', { b: 1 })
      .its('b')
      .should('eq', 1);
  });

  it('gives a callback an empty collection', () => {
    cy.get('.none').should(($none) => expect($none).to.have.length(0));
  });

  it('replaces the existence check of the query before it', () => {
    cy.get('.none').should('not.exist');
  });

  it('uses the timeout of the query before it', { defaultCommandTimeout: 20 }, () => {
    const stage = show('<b>old</b>');
    setTimeout(() => (stage.firstChild.textContent = 'new'), 80);
    cy.get('b', { timeout: 4000 }).should('have.text', 'new');
  });

  it('queries the whole chain again', () => {
    const stage = show('<ul><li>old</li></ul>');
    cy.on('command:retry', () => (stage.innerHTML = '<ul><li>new</li></ul>'));
    cy.get('ul').find('li').should('have.text', 'new');
  });

  it('fails when an element fixed by an assertion is replaced', (done) => {
    const stage = show('<ul><li>old</li></ul>');
    failsWith(done, /no longer attached|detached/);
    cy.on('command:retry', () => (stage.innerHTML = '<ul><li>new</li></ul>'));
    cy.get('ul').should('exist').find('li', { timeout: 100 }).should('have.text', 'new');
  });

  it('fails when the parent of a missing child is missing too', { defaultCommandTimeout: 50 }, (done) => {
    failsWith(done, 'Expected to find element: `.none`');
    cy.get('.none').find('b').should('not.exist');
  });

  it(
    'fails when an alias stands between a missing element and not.exist',
    { defaultCommandTimeout: 50 },
    (done) => {
      failsWith(done, 'Expected to find element: `.none`');
      cy.get('.none').as('none').should('not.exist');
    },
  );

  it('fails with the missing element rather than the assertion', (done) => {
    failsWith(done, 'Expected to find element: `.none`');
    cy.get('.none', { timeout: 30 }).should('have.text', 'x');
  });

  it('fails with the second assertion', (done) => {
    failsWith(done, 'Timed out retrying after 30ms: expected 1 to equal 2');
    cy.wrap(1, { timeout: 30 }).should('eq', 1).and('eq', 2);
  });

  it('fails at once with a timeout of 0', (done) => {
    failsWith(done, 'Timed out retrying after 0ms');
    cy.get('.none', { timeout: 0 });
  });

  it('fails on an unknown chainer', (done) => {
    failsWith(done, 'The chainer `sparkle` was not found');
    cy.wrap(1).should('be.sparkle');
  });

  it('fails on a chainer that asserts nothing', (done) => {
    failsWith(done, 'is a language chainer');
    cy.wrap(1).should('have', 1);
  });

  it('fails on a command inside the callback', (done) => {
    failsWith(done, 'you invoked a command inside the callback');
    cy.wrap(1).should(() => {
      cy.log('x');
    });
  });

  it('fails when an async callback keeps rejecting', (done) => {
    failsWith(done, 'expected 1 to equal 2');
    cy.wrap(1, { timeout: 30 }).should(async (n) => {
      await null;
      expect(n).to.eq(2);
    });
  });

  it('fails when it starts a chain', (done) => {
    failsWith(done, 'child command before running a parent command');
    cy.should('exist');
  });
});
