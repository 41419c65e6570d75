describe('viewport', () => {
  const size = () => [window.innerWidth, window.innerHeight];

  it('starts at the configured size', () => {
    expect(size()).to.deep.equal([500, 500]);
  });

  it('takes a width and a height, and yields null', () => {
    cy.viewport(320, 240).then((subject) => {
      expect(subject).to.equal(null);
      expect(size()).to.deep.equal([320, 240]);
      expect([cy.state('viewportWidth'), cy.state('viewportHeight')]).to.deep.equal([320, 240]);
      expect(Cypress.config('viewportWidth')).to.equal(500);
    });
  });

  it('does not leak into the next test', () => {
    cy.window().its('innerWidth').should('equal', 500);
  });

  it('takes a preset', () => {
    cy.viewport('iphone-x').then(() => expect(size()).to.deep.equal([375, 812]));
  });

  it('turns a preset to landscape', () => {
    cy.viewport('iphone-x', 'landscape').then(() => expect(size()).to.deep.equal([812, 375]));
  });

  it('can be larger than the browser window', () => {
    cy.viewport(2000, 1500).then(() => expect(size()).to.deep.equal([2000, 1500]));
  });

  it('takes the config of a test', { viewportWidth: 300, viewportHeight: 200 }, () => {
    cy.wrap(null).should(() => expect(size()).to.deep.equal([300, 200]));
  });

  it('applies media queries and fires resize', () => {
    show('<style>@media (max-width: 400px) { nav { display: none } }</style><nav>Menu</nav>');
    const onResize = cy.stub();
    window.addEventListener('resize', onResize, { once: true });
    cy.viewport(400, 400);
    cy.get('nav').should('not.be.visible');
    cy.wrap(onResize).should('be.called');
  });

  it('emits viewport:changed only on a change', () => {
    const sizes = [];
    cy.on('viewport:changed', ({ viewportWidth, viewportHeight }) =>
      sizes.push({ viewportWidth, viewportHeight }),
    );
    cy.viewport(320, 240);
    cy.viewport(320, 240).then(() =>
      expect(sizes).to.deep.equal([{ viewportWidth: 320, viewportHeight: 240 }]),
    );
  });

  it('fails on an unknown preset', (done) => {
    failsWith(done, '`cy.viewport()` could not find a preset for: `toaster`', 'iphone-x');
    cy.viewport('toaster');
  });

  it('fails on an unknown orientation', (done) => {
    failsWith(done, 'can only accept `landscape` or `portrait`');
    cy.viewport('iphone-x', 'sideways');
  });

  it('fails without a height', (done) => {
    failsWith(done, 'can only accept a string preset or a `width` and `height` as numbers');
    cy.viewport(320);
  });

  it('fails on a negative size', (done) => {
    failsWith(done, 'must be at least 0px');
    cy.viewport(-1, 100);
  });
});
