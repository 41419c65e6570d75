import 'cypress-storybook/cypress';

it('runs the commands of cypress-storybook', () => {
  cy.visitStorybook({ qs: { plugin: true } });
  cy.window().should('have.property', '__setCurrentStory');

  cy.loadStory('Forms/Button', 'Primary');
  cy.contains('button', 'Save').click();
  cy.changeArg('label', 'Changed');

  cy.get('#storybook-root button').should('have.text', 'Changed');
  cy.storyAction('press').should('have.been.calledOnceWith', 'left');
  cy.window().its('__storyId').should('equal', 'forms-button--primary');
});
