import { useState } from 'react';
import { emptyTrace } from '../../../../../src/protocol/trace.ts';
import { CommandLog } from '../../../../../src/ui/log/command-log.tsx';
import { ErrorView } from '../../../../../src/ui/log/error-view.tsx';
import { AppFrame } from '../../../../../src/ui/theme/app-frame.tsx';

const step = (id, name, message, more) => ({
  id,
  time: 0,
  snapshots: [],
  kind: 'parent',
  state: 'passed',
  name,
  message,
  ...more,
});
const traceOf = (steps) => ({ ...emptyTrace(0), steps });
const manySteps = (count) =>
  Array.from({ length: count }, (_, index) => step(index + 1, 'log', `line ${index + 1}.`));

function Log({ steps, ...props }) {
  const [pinned, setPinned] = useState(props.pinned);
  return (
    <AppFrame>
      <CommandLog trace={traceOf(steps)} {...props} pinned={pinned} onPin={(entry) => setPinned(entry?.id)} />
    </AppFrame>
  );
}

describe('CommandLog', () => {
  const steps = [
    step(1, 'visit', '/shop', { hook: { name: 'before each', index: 0 } }),
    step(2, 'within', 'form'),
    step(3, 'get', 'input', { parent: 2, matches: 2, alias: 'fields' }),
    step(4, 'assert', 'expected **2** to equal **3**', {
      kind: 'assertion',
      state: 'failed',
      expected: '3',
      actual: '2',
    }),
  ];

  it('gives each step its state, match count, alias, and what was expected', () => {
    cy.mount(<Log steps={steps} />);
    cy.findByRole('button', { name: '2 get input @fields 2 matched' });
    cy.findByRole('button', { name: 'failed assert expected 2 to equal 3 expected 3 actual 2' })
      .find('strong')
      .should('have.length', 2);
    cy.checkA11y('.command-log');
  });

  it('leaves the stars of a glob alone', () => {
    cy.mount(<Log steps={[step(1, 'log', '**/api/** and **/users/*')]} />);
    cy.findByRole('button', { name: '1 log **/api/** and **/users/*' });
  });

  it('pins a step on a click, and unpins it on the next', () => {
    cy.mount(<Log steps={steps} />);
    cy.findByRole('button', { name: /visit/ }).click().should('have.attr', 'aria-pressed', 'true');
    cy.findByRole('button', { name: /visit/ }).click().should('have.attr', 'aria-pressed', 'false');
  });

  it('folds a hook and a group', () => {
    cy.mount(<Log steps={steps} />);
    cy.findByRole('button', { name: 'before each' }).click();
    cy.findByRole('button', { name: /visit/ }).should('not.exist');
    cy.findByRole('button', { name: /within/ }).type('{leftArrow}');
    cy.findByRole('button', { name: /get input/ }).should('not.exist');
    cy.findByRole('button', { name: 'Nested steps' }).click();
    cy.findByRole('button', { name: /get input/ });
  });

  it('shows only what a query matches', () => {
    cy.mount(<Log steps={steps} query="@fields" />);
    cy.get('.entry').should('have.length', 1).and('contain', 'input');
    cy.mount(<Log steps={steps} query="quince" />);
    cy.contains('No step matches');
  });

  it('renders a screenful of 5,000 steps, around the pinned one', () => {
    cy.mount(<Log steps={manySteps(5000)} pinned={4000} />);
    cy.contains('line 3999.').should('be.visible');
    cy.get('.entry').should('have.length.below', 60);
    cy.contains('button', 'line 4000.').focus().trigger('keydown', { key: 'End' });
    cy.focused().should('contain', 'line 5000.').and('be.visible');
  });

  it('follows a running test', () => {
    cy.mount(<Log steps={manySteps(200)} follow />).then(({ rerender }) => {
      cy.contains('line 200.').should('be.visible');
      rerender(<Log steps={manySteps(400)} follow />);
    });
    cy.contains('line 400.').should('be.visible');
  });
});

describe('ErrorView', () => {
  const error = {
    name: 'Error',
    message: 'The `cart` is empty',
    stack: '    at total (src/my cart.js:4:9)\n    at http://localhost/vendor.js:1:2',
  };

  it('opens a frame of the project in the editor, and says when that fails', () => {
    const open = cy.stub().as('open').rejects(new Error('No editor was found.'));
    cy.mount(<ErrorView error={error} editor={{ open }} />);
    cy.findByRole('button').click();
    cy.get('@open').should('have.been.calledWith', { file: 'src/my cart.js', line: 4, column: 9 });
    cy.findByRole('alert').should('have.text', 'No editor was found.');
  });
});
