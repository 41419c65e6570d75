// Reporting plugins build their reports from these events, and break on another order.
const heard = [];
const EVENTS = [
  'suite',
  'suite end',
  'hook',
  'hook end',
  'test',
  'test end',
  'pass',
  'fail',
  'pending',
  'retry',
];
for (const event of EVENTS)
  Cypress.mocha
    .getRunner()
    .on(event, ({ title }) => heard.push(`${event}: ${title.replace(/ \[\w+\]/, '')}`));

const screenshots = [];
Cypress.Screenshot.defaults({
  onBeforeScreenshot: ($el) => screenshots.push($el[0].nodeName),
  onAfterScreenshot: (_$el, { testFailure }) => screenshots.push(testFailure),
});

const within = (suite) =>
  heard.slice(heard.indexOf(`suite: ${suite}`) + 1, heard.indexOf(`suite end: ${suite}`));

describe('verdicts', () => {
  afterEach('tidy', () => {});
  it('good', () => {});
  it('bad [failed]', { screenshotOnRunFailure: true }, () => expect(1).to.equal(2));
});

describe('retries', () => {
  it('twice', { retries: 1 }, () => void expect(Cypress.currentRetry).to.equal(1));
});

describe('skipping', () => {
  it('late [pending]', function () {
    this.skip();
  });
  describe.skip('inner', () => it('never [pending]', () => {}));
});

describe('a broken hook', () => {
  beforeEach('prepare', () => expect(1).to.equal(2));
  it('first [failed]', () => {});
  it('second [skipped]', () => {});
});

describe("the runner's listeners", () => {
  before('first', () => {});
  after('last', () => {});

  it('hear a verdict before the afterEach hooks', () => {
    const tidy = ['hook: "after each" hook: tidy', 'hook end: "after each" hook: tidy'];
    const good = ['test: good', 'pass: good', 'test end: good'];
    const bad = ['test: bad', 'fail: bad', 'test end: bad'];
    expect(within('verdicts')).to.deep.equal([...good, ...tidy, ...bad, ...tidy]);
  });

  it('hear of a retry in place of a failure', () => {
    expect(within('retries').join()).to.equal(
      'test: twice,retry: twice,test: twice,pass: twice,test end: twice',
    );
  });

  it('hear of skipped tests inside their suites', () => {
    expect(within('skipping').slice(0, 4).join()).to.equal(
      'test: late,pending: late,test: late,test end: late',
    );
    expect(within('inner').join()).to.equal('pending: never,test: never,test end: never');
  });

  it('hear that a hook failed, not its test', () => {
    expect(within('a broken hook')).to.deep.equal([
      'test: first',
      'hook: "before each" hook: prepare',
      'fail: "before each" hook: prepare for "first"',
    ]);
  });

  it("find a suite's hooks, each with an id", function () {
    const { hooks } = this.test.parent;
    expect(hooks.map(({ hookName }) => hookName)).to.deep.equal(['before all', 'after all']);
    expect(hooks[0].hookId).to.be.a('string').and.not.equal(hooks[1].hookId);
  });
});

describe('a plugin', () => {
  it("sees a failure's screenshot", () => {
    expect(screenshots).to.deep.equal(['HTML', true]);
  });

  it("finds the app's frame by its id", () => {
    cy.visit('/about').then((win) => {
      expect(parent.document.querySelector("[id*='Your project: ']").contentWindow).to.equal(win);
    });
  });

  it('runs a task outside the queue', async () => {
    const [{ args, promise }] = Cypress.emitMap('command:invocation', {
      name: 'task',
      args: ['echo', 'fig'],
    });
    await promise;
    const options = { task: 'echo', arg: 'fig', timeout: 5000 };
    expect(await Cypress.backend('run:privileged', { commandName: 'task', args, options })).to.equal('fig');
  });
});
