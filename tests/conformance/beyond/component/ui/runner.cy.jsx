import { RunnerApp } from '../../../../../src/ui/runner/runner-app.tsx';

const testOf = (titlePath, state, id = titlePath.join()) => ({ id, titlePath, state, attempts: [] });
const runOf = (plan, more) => ({ spec: 'src/a.cy.js', phase: 'ended', warnings: [], plan, ...more });

function mountRunner(session, live = {}) {
  const state = {
    isCutOff: false,
    session: {
      projectName: 'shop',
      testingType: 'component',
      specPattern: ['**/*.cy.js'],
      warnings: [],
      isWatching: true,
      specs: [],
      runs: [],
      ...session,
    },
    ...live,
  };
  const stubs = ['run', 'stop', 'pause', 'step', 'resume'].map((name) => [name, cy.stub().as(name)]);
  const runner = {
    getState: () => state,
    subscribe: () => () => {},
    placeApp() {},
    traceOf() {},
    ...Object.fromEntries(stubs),
  };
  cy.mount(<RunnerApp runner={runner} />);
}

describe('the live runner', { viewportWidth: 1200, viewportHeight: 700 }, () => {
  it('says where specs go when there are none', () => {
    mountRunner({});
    cy.contains('No specs yet').parent().should('contain', '**/*.cy.js');
  });

  it('runs the tests of one suite', () => {
    mountRunner({
      runs: [
        runOf([
          testOf(['Cart', 'adds'], 'passed'),
          testOf(['Cart', 'empty', 'says so'], 'passed'),
          testOf(['Till', 'pays'], 'passed'),
        ]),
      ],
    });
    cy.get('[aria-label="Run only Cart"]').click();
    cy.get('@run').should('have.been.calledWith', [
      {
        spec: 'src/a.cy.js',
        tests: [
          ['Cart', 'adds'],
          ['Cart', 'empty', 'says so'],
        ],
      },
    ]);
  });

  it('runs the failed tests of each spec, and a spec that did not load as a whole', () => {
    const specs = [
      { spec: 'a.cy.js', state: 'failed', failedTests: [['adds']] },
      { spec: 'b.cy.js', state: 'passed', failedTests: [] },
      { spec: 'c.cy.js', state: 'failed', failedTests: [] },
    ];
    mountRunner({ specs });
    cy.get('[aria-label="Run failed tests"]').click();
    cy.get('@run').should('have.been.calledWith', [
      { spec: 'a.cy.js', tests: [['adds']] },
      { spec: 'c.cy.js', tests: undefined },
    ]);
  });

  it('steps and resumes by keyboard', () => {
    mountRunner(
      { runs: [runOf([testOf(['adds'], 'running')], { phase: 'running' })] },
      { pause: { next: 'click' } },
    );
    cy.contains('Paused before click.');
    cy.get('body').type('nc');
    cy.get('@step').should('have.been.calledOnce');
    cy.get('@resume').should('have.been.calledOnce');
  });

  it('draws few of 5,000 tests, and shows the first that failed', () => {
    const plan = Array.from({ length: 5000 }, (_, index) =>
      testOf([`test ${index}.`], index === 4000 ? 'failed' : 'passed'),
    );
    mountRunner({ runs: [runOf(plan)] });
    cy.get('[aria-label=Tests] [aria-current=true]').should('contain', 'test 4000.').and('be.visible');
    cy.get('[aria-label=Tests] li').should('have.length.below', 60);
  });
});
