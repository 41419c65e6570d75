describe('probe', {defaultCommandTimeout: 100}, () => {
  it('async with failing cmd', async () => { cy.get('.none'); });
  it('next', () => { cy.wait(300) });
  it('async with failing sync-ish cmd', async () => { cy.wrap(1).then(() => { throw new Error('x')}); });
  it('next2', () => { cy.wait(300) });
  it('async await failing', async () => { await cy.get('.none'); });
  it('next3', () => { cy.wait(300) });
  it('rejection at end', () => { cy.then(() => { Promise.reject(new Error('late')) }) });
  it('next4', () => { cy.wait(300) });
  it('stub rejects unhandled', () => { cy.stub().rejects(new Error('u'))(); cy.wait(100) });
  it('async stub rejects', () => { const s = cy.stub().rejects(new Error('u')); (async () => { await s() })(); cy.wait(100) });
  it('info', () => { throw new Error(JSON.stringify([Object.keys(Cypress), Object.keys(cy).filter(k=>k[0]!='_').slice(0,75), Cypress.spec])) });
});
