describe('cy.checkA11y without the plugin', () => {
  it('passes accessible markup, with no need to inject axe', () => {
    show('<label>Fruit <input></label>');
    cy.checkA11y('#stage');
  });

  it('fails on a violation, and names the rule and the element', (done) => {
    show('<input id="fruit">');
    failsWith(done, '1 accessibility violation was detected', 'label (critical)', '#fruit');
    cy.injectAxe();
    cy.checkA11y('#stage');
  });

  it('fails only after the commands of the callback have run', (done) => {
    show('<input>');
    const seen = [];
    cy.on('fail', () => {
      expect(seen).to.eql(['label']);
      done();
    });
    cy.checkA11y('#stage', null, ([violation]) => cy.then(() => seen.push(violation.id)));
  });

  it('only reports given skipFailures', () => {
    show('<input>');
    cy.checkA11y('#stage', null, cy.stub().as('report'), true);
    cy.get('@report').should('have.been.calledOnce');
  });

  it('takes rules and impacts', () => {
    show('<input>');
    cy.checkA11y('#stage', { rules: { label: { enabled: false } } });
    cy.checkA11y('#stage', { includedImpacts: ['minor'] });
  });

  it('takes a collection as its context', () => {
    show('<input><p>fig</p>');
    cy.get('p').then(($paragraph) => cy.checkA11y($paragraph));
  });

  it('works under a fake clock', () => {
    show('<p>fig</p>');
    cy.clock();
    cy.checkA11y('#stage');
  });

  it('takes configuration', () => {
    show('<input>');
    cy.configureAxe({ rules: [{ id: 'label', enabled: false }] });
    cy.checkA11y('#stage');
  });
});

describe('cy.checkA11y straight after a mount', () => {
  it('fails on what the mount renders', (done) => {
    failsWith(done, 'label');
    cy.mount(<input />);
    cy.checkA11y('[data-cy-root]');
  });
});
