import { composeStories, setProjectAnnotations } from '@storybook/react';
import { mount } from 'cypress/react';
import preview from './.storybook/preview.js';
import * as stories from './stories/Button.stories.jsx';

setProjectAnnotations(preview);
const { Primary, Played } = composeStories(stories);

it("mounts a story with its args and the project's decorators", () => {
  mount(<Primary />);

  cy.get('button').should('have.text', 'Save');
  cy.get('html').should('have.attr', 'data-theme', 'light');
});

it('takes props over args', () => {
  mount(<Primary onClick={cy.stub().as('onClick')} />);

  cy.get('button').click();

  cy.get('@onClick').should('have.been.calledOnceWith', 'left');
});

it('runs the play function', () => {
  mount(<Played />);

  cy.contains('Played');
  cy.get('[data-cy-root]').then(([canvasElement]) => Played.play({ canvasElement }));

  cy.get('button').should('have.attr', 'data-clicks', '1');
});
