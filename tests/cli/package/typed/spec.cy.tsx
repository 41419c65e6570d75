// Only type-checked, with and without the `cypress` package.
import { mount } from 'cypress/react';
import { mount as ownMount } from 'leyland/react';

declare global {
  namespace Cypress {
    interface Chainable {
      mount: typeof mount;
      signIn(name: string): Chainable<void>;
      words(): Chainable<string[]>;
    }
  }
}

Cypress.Commands.add('mount', mount);
Cypress.Commands.add('signIn', (name) => void cy.get('#name').type(name.trim()));
Cypress.Commands.add('words', { prevSubject: 'element' }, (subject) => cy.wrap(subject.text().split(' ')));
Cypress.on('uncaught:exception', (error) => !error.message.includes('ResizeObserver'));

describe('types', { viewportWidth: 400 }, () => {
  it('follow the subject', { retries: 1 }, () => {
    cy.mount(<p>Hello</p>).then(({ rerender }) => rerender(<p>Bye</p>));
    ownMount(<p>Hello</p>, { strict: true });
    cy.get('input').should(($input) => expect($input[0].value).to.equal('Ada'));
    cy.get('li').each(($item, index) => expect($item).to.have.text(index.toFixed()));
    cy.get('p')
      .invoke('text')
      .then((text) => text.length)
      .then((length) => length.toFixed());
    cy.wrap({ size: 2 })
      .its('size')
      .then((size) => size.toFixed());
    cy.wrap(Promise.resolve('a')).should('equal', 'a');
    cy.request<{ id: number }>('/user').then(({ body }) => body.id.toFixed());
    cy.intercept('GET', '/user', (request) => request.reply(200, { id: 1 })).as('user');
    cy.wait('@user').then((interception) => interception.response?.statusCode);
    cy.window().then((view) => cy.stub(view, 'open').as('open').returns(null));
    expect(cy.spy().as('spy')).not.to.have.been.called;
    Cypress._.times(2, (index) => Cypress.$('p').eq(index));
    Cypress.Promise.delay(1).then(() => Cypress.config('defaultCommandTimeout').toFixed());
  });

  it("know Leyland's commands", () => {
    cy.findByRole('button', { name: /Save/ }).hover('top').click();
    cy.getByRole('dialog').should('be.visible');
    cy.iframe('#pay').within(() => cy.findAllByText('Pay'));
    cy.checkA11y();
    cy.get('main').matchImageSnapshot('main', { viewports: ['iphone-x', [800, 600]], capture: 'viewport' });
    cy.loadStory('Button', 'Primary', { args: { label: 'Save' } }).matchDomSnapshot();
    cy.replayHar('visit.har');
  });

  it('refuse mistakes', () => {
    // @ts-expect-error No such command.
    cy.clack();
    // @ts-expect-error Text is needed.
    cy.signIn(1);
    // @ts-expect-error No such option.
    cy.get('a').click({ forced: true });
    // @ts-expect-error A title is no number.
    cy.title().then((title) => title.toFixed());
  });
});
