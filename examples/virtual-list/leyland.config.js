export default {
  // An action would scroll its row to the top first, and so move the list under test.
  scrollBehavior: false,
  component: {
    devServer: { framework: 'react', bundler: 'vite' },
    specPattern: 'src/**/*.cy.jsx',
  },
  e2e: {
    // With no `baseUrl`, Leyland serves this folder itself.
    fileServerFolder: 'storybook-static',
  },
};
