import { mount } from 'cypress/react';
import './fails-with.js';

Cypress.Commands.add('mount', mount);

/** Shows plain markup until the test ends. It is in the document as soon as the call returns. */
globalThis.show = (markup) => {
  const stage = document.createElement('div');
  stage.id = 'stage';
  stage.innerHTML = markup;
  document.body.append(stage);
  return stage;
};

Cypress.on('test:before:run', () => {
  for (const stage of document.querySelectorAll('#stage')) stage.remove();
  window.scrollTo(0, 0);
});
