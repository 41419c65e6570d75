describe('chai', () => {
  it('offers expect, assert and chai as globals', () => {
    expect({ fruit: ['fig'] })
      .to.deep.equal({ fruit: ['fig'] })
      .and.have.nested.property('fruit[0]', 'fig');
    assert.sameMembers([1, 2], [2, 1]);
    assert(true, 'holds');
    chai.expect('fig').to.be.oneOf(['fig', 'kiwi']);
  });

  it('keeps exist, length, contain, match and empty for other values', () => {
    expect(0).to.exist;
    expect(null).not.to.exist;
    expect('fig').to.have.length(3).and.contain('i').and.match(/^f/);
    expect({ a: 1, b: 2 }).to.contain({ a: 1 }).and.contain.keys('b');
    expect([]).to.be.empty;
  });

  it('compares dates, maps and sets of the spec deeply', () => {
    expect([new Date(5), new Map([[1, new Set([2])]])]).to.eql([new Date(5), new Map([[1, new Set([2])]])]);
    expect(new Set([1])).not.to.eql(new Set([2]));
  });

  it('compares errors by identity', () => {
    expect(new Error('sour')).not.to.deep.equal(new Error('sour'));
  });

  it('leaves symbol keys out of deep equality', () => {
    expect({ a: 1, [Symbol('meta')]: 2 }).to.deep.equal({ a: 1 });
  });

  it('matches a thrown error by its message', () => {
    expect(() => JSON.parse('{')).to.throw('JSON');
    expect(() => JSON.parse('1')).not.to.throw();
  });

  it('takes chainers from chai.use', () => {
    chai.use(({ Assertion }) => {
      Assertion.addMethod('ripeness', function (level) {
        this.assert(this._obj.data('ripeness') === level, 'expected #{this} to be #{exp}', '', level);
      });
    });
    show('<b data-ripeness="3"></b>');
    cy.get('b').should('have.ripeness', 3);
    expect(() => expect(Cypress.$('b')).to.have.ripeness(4)).to.throw("expected '<b>' to be 4");
  });

  it('has the sinon chainers', () => {
    const pick = cy.stub().returns('fig');
    pick(1, { ripe: true });
    expect(pick).to.have.been.calledOnceWith(1).and.have.callCount(1).and.have.always.returned('fig');
    expect(pick).to.have.been.calledWithMatch(1, { ripe: true }).and.not.be.calledWithExactly(1);
  });

  const FAILURES = {
    "expected 'fig' to equal 'kiwi'": () => expect('fig').to.equal('kiwi'),
    "fruit: expected 'it\\'s' to equal 1": () => expect("it's", 'fruit').to.equal(1),
    'expected { a: [ 1, 2 ] } to deeply equal { a: [] }': () => expect({ a: [1, 2] }).to.eql({ a: [] }),
    'expected { Object (first, second, ...) } to be empty': () =>
      expect({ first: 'a long value', second: 'another one', third: 3 }).to.be.empty,
    'expected [ Array(30) ] to include 2': () => expect(Array(30).fill(1)).to.include(2),
    'expected { self: [Circular] } to be null': () => {
      const loop = {};
      loop.self = loop;
      expect(loop).to.be.null;
    },
    "expected '<window>' to have property 'harvest'": () => expect(window).to.have.property('harvest'),
    "expected '<document>' to equal 1": () => expect(document).to.equal(1),
    'expected undefined to exist': () => expect(undefined).to.exist,
    'expected 1 to be above 2': () => assert.isAbove(1, 2),
    'the figs are sour': () => assert(false, 'the figs are sour'),
    'Invalid Chai property: tru': () => expect(true).to.be.tru,
    '`match` requires its argument be a `RegExp`': () => expect('fig').to.match('fig'),
    'to have been called at least once, but it was never called': () => expect(cy.stub()).to.have.been.called,
    'to have been called exactly twice, but it was called once': () => {
      const pick = cy.stub();
      pick();
      expect(pick).to.have.been.calledTwice;
    },
    'is not a spy or a call to a spy': () => expect(() => {}).not.to.have.been.called,
  };

  for (const [message, assertion] of Object.entries(FAILURES)) {
    it(`fails with: ${message}`, (done) => {
      failsWith(done, message);
      assertion();
    });
  }

  it('fails with an AssertionError that asks for a diff', (done) => {
    cy.on('fail', (error) => {
      expect(error).to.include({ name: 'AssertionError', showDiff: true });
      done();
    });
    expect('fig').to.equal('kiwi');
  });
});
