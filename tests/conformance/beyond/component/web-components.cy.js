import { getContainerEl, setupHooks } from 'cypress/mount-utils';

customElements.define(
  'like-button',
  class extends HTMLElement {
    connectedCallback() {
      const button = document.createElement('button');
      button.textContent = this.getAttribute('label');
      button.onclick = () => this.dispatchEvent(new CustomEvent('like'));
      this.attachShadow({ mode: 'open' }).append(button);
    }
  },
);

// A mount adapter as third parties write them.
setupHooks(() => getContainerEl().replaceChildren());
Cypress.Commands.add('mountMarkup', (markup) => {
  getContainerEl().innerHTML = markup;
  return cy.wrap(getContainerEl().firstElementChild);
});

describe('an adapter built on cypress/mount-utils', () => {
  it('mounts a web component', () => {
    cy.mountMarkup('<like-button label="Like"></like-button>').invoke('on', 'like', cy.stub().as('liked'));
    cy.get('like-button').shadow().contains('Like').click();
    cy.get('@liked').should('have.been.calledOnce');
  });

  it('has cleaned up before the next test', () => {
    expect(getContainerEl().innerHTML).to.equal('');
  });

  it('fails to see into the shadow root unasked', { defaultCommandTimeout: 50 }, (done) => {
    failsWith(done, 'Expected to find element: `button`');
    cy.mountMarkup('<like-button label="Like"></like-button>');
    cy.get('button');
  });
});
