import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';

export const STORIES_PER_FILE = 10;

export const PACKAGES = {
  private: true,
  type: 'module',
  devDependencies: {
    '@storybook/react-vite': '10.6.10',
    '@storybook/test-runner': '0.26.0',
    react: '^19.3.1',
    'react-dom': '^19.3.1',
    storybook: '10.6.10',
    vite: '^8.0.0',
  },
};

const MAIN = `export default {
  framework: '@storybook/react-vite',
  stories: ['../src/*.stories.jsx'],
  core: { disableTelemetry: true },
};
`;

// Playwright is pointed at the browser that Leyland uses.
const TEST_RUNNER_CONFIG = `import { getJestConfig } from '@storybook/test-runner';

const config = getJestConfig();
const playwright = { ...config.testEnvironmentOptions['jest-playwright'], launchOptions: { executablePath: process.env.BROWSER_PATH } };
export default { ...config, testEnvironmentOptions: { 'jest-playwright': playwright } };
`;

const component = (file: number): string => `import { useState } from 'react';

export function Basket${file}({ title, rows }) {
  const [count, setCount] = useState(0);
  return (
    <section>
      <h2>{title}</h2>
      <ul>{Array.from({ length: rows }, (_, row) => <li key={row}>Item {row}</li>)}</ul>
      <button onClick={() => setCount(count + 1)}>Add</button>
      <output>{count}</output>
    </section>
  );
}
`;

/** Three stories in ten have a play function. */
function story(index: number): string {
  const play = `async play({ canvas, userEvent }) {
    await userEvent.click(canvas.getByRole('button', { name: 'Add' }));
    await expect(canvas.getByRole('status')).toHaveTextContent('1');
  },`;
  return `export const Case${index} = {
  args: { title: 'Case ${index}', rows: ${5 + index} },
  ${index % 3 === 2 ? play : ''}
};
`;
}

const stories = (file: number): string => `import { expect } from 'storybook/test';
import { Basket${file} } from './Basket${file}.jsx';

export default { title: 'Basket${file}', component: Basket${file} };

${Array.from({ length: STORIES_PER_FILE }, (_, index) => story(index)).join('\n')}`;

/** Shows the stories that have no play function, first by a visit each and then by switching, and writes the times. */
const SWITCHING_SPEC = `const ids = Cypress.env('ids');
const times = {};

function timed(name, show) {
  it(name, () => {
    let startedAt;
    cy.visitStorybook().then(() => void (startedAt = performance.now()));
    for (const id of ids) {
      show(id);
      cy.get('#storybook-root h2').should('have.text', 'Case ' + id.at(-1));
    }
    cy.then(() => void (times[name] = (performance.now() - startedAt) / ids.length));
  });
}

timed('visit', (id) => cy.visit('iframe.html?id=' + id));
timed('switch', (id) => cy.loadStory(id));
after(() => cy.writeFile('switching.json', times));
`;

export function writeWorkload(folder: string, fileCount: number): void {
  const files: Record<string, string> = {
    'package.json': '{ "private": true, "type": "module" }',
    '.storybook/main.js': MAIN,
    'test-runner-jest.config.js': TEST_RUNNER_CONFIG,
    'leyland.config.js': 'export default { e2e: {} };\n',
    'cypress/e2e/switching.cy.js': SWITCHING_SPEC,
  };
  for (let file = 0; file < fileCount; file++) {
    files[`src/Basket${file}.jsx`] = component(file);
    files[`src/Basket${file}.stories.jsx`] = stories(file);
  }
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}
