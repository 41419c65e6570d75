import '@testing-library/cypress/add-commands';
import './testing-library-cases.js';
