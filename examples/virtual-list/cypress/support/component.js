import 'cypress-wait-until';
import { mount } from 'cypress/react';

Cypress.Commands.add('mount', mount);
