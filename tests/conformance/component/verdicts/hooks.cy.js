const ran = [];
const note = (text) => () => {
  ran.push(text);
};
const boom = () => {
  throw new Error('boom');
};
const expectToHaveRun = (...texts) =>
  describe('afterwards', () => {
    it(`has run ${texts.join(', ')}`, () => {
      expect(ran.splice(0)).to.eql(texts);
    });
  });

describe('order', () => {
  before(note('before'));
  beforeEach(note('beforeEach'));
  afterEach(note('afterEach'));
  after(note('after'));

  describe('inner', () => {
    before(note('inner before'));
    beforeEach(note('inner beforeEach'));
    afterEach(note('inner afterEach'));
    after(note('inner after'));
    it('runs second', note('inner test'));
  });

  it('runs first', note('test'));
});
expectToHaveRun(
  'before',
  'beforeEach',
  'test',
  'afterEach',
  'inner before',
  'beforeEach',
  'inner beforeEach',
  'inner test',
  'inner afterEach',
  'afterEach',
  'inner after',
  'after',
);

describe('a failing before', { retries: 1 }, () => {
  before(note('before'));
  before(boom);
  afterEach(note('afterEach'));
  after(note('after'));
  it('first [failed]', note('first'));
  it('second [skipped]', note('second'));
  describe('inner', () => {
    it('third [skipped]', note('third'));
  });
});
expectToHaveRun('before', 'after');

describe('a failing beforeEach', () => {
  beforeEach(boom);
  beforeEach(note('second beforeEach'));
  afterEach(note('afterEach'));
  after(note('after'));
  it('first [failed]', note('first'));
  it('second [skipped]', note('second'));
});
expectToHaveRun('afterEach', 'after');

describe('a failing beforeEach of an outer suite', () => {
  beforeEach(boom);
  describe('one', () => {
    afterEach(note('inner afterEach'));
    after(note('inner after'));
    it('first [failed]', note('first'));
  });
  describe('two', () => {
    before(note('two before'));
    it('second [skipped]', note('second'));
  });
});
expectToHaveRun('inner after');

describe('a failing afterEach', () => {
  afterEach(note('outer afterEach'));
  describe('inner', () => {
    afterEach(boom);
    it('first [failed]', note('first'));
    it('second [skipped]', note('second'));
  });
  describe('sibling', () => {
    it('third', note('third'));
  });
});
expectToHaveRun('first', 'outer afterEach', 'third', 'outer afterEach');

describe('a failing after', () => {
  after(boom);
  it('first', note('first'));
  it('second [failed]', note('second'));
});
expectToHaveRun('first', 'second');

describe('skipping in before', () => {
  before(function () {
    this.skip();
  });
  after(note('after'));
  it('first [pending]', note('first'));
  it('second [pending]', note('second'));
});
expectToHaveRun('after');

describe('skipping in beforeEach', () => {
  beforeEach(function () {
    if (this.currentTest.title.startsWith('first')) this.skip();
  });
  it('first [pending]', note('first'));
  it('second', note('second'));
});
expectToHaveRun('second');

describe('only skipped tests', () => {
  before(note('before'));
  beforeEach(note('beforeEach'));
  after(note('after'));
  it.skip('first [pending]', note('first'));
});
expectToHaveRun('before', 'after');

describe('the state seen in afterEach', () => {
  afterEach(function () {
    cy.then(note(`${this.currentTest.state} ${this.currentTest.err?.message}`));
  });
  it('first', note('first'));
  it('second [failed]', boom);
});
expectToHaveRun('first', 'passed undefined', 'failed boom');
