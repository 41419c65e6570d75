const events = [];
Cypress.on('test:before:run', ({ title }) => events.push(`before ${title}`));
Cypress.on('test:after:run', ({ title, state }) => events.push(`after ${title} ${state}`));

describe('test events', () => {
  before(() => {
    events.push('before hook');
  });

  it('one', () => {
    expect(events).to.eql(['before one', 'before hook']);
  });

  it('two [failed]', () => {
    expect(1).to.eq(2);
  });

  it('three', () => {
    expect(events.slice(2)).to.eql([
      'after one passed',
      'before two [failed]',
      'after two [failed] failed',
      'before three',
    ]);
  });

  it('sees the test for another browser as pending', function () {
    expect(this.test.parent.tests.at(-1)).to.include({
      title: 'elsewhere [pending] (skipped due to browser)',
      pending: true,
    });
  });

  it('elsewhere [pending]', { browser: 'webkit' }, () => {
    expect(1).to.eq(2);
  });
});
