describe('Cypress.stop', () => {
  it('stops after this test', () => {
    expect(1).to.eq(1);
  });

  afterEach(() => {
    Cypress.stop();
  });

  it('never runs [skipped]', () => {
    expect(1).to.eq(2);
  });
});
