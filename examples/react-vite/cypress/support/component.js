import { mount } from 'cypress/react';
import '../../src/theme.css';

Cypress.Commands.add('mount', mount);
