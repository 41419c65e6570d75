import { chmodSync, existsSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';
import { axeViolations } from '../axe.ts';
import { COMPONENT_PROJECT, runLeyland } from '../run-leyland.ts';
import { eventually, OpenRunner } from './open-runner.ts';

const counter = (label: string): string => `import { useState } from 'react';
export function Counter() {
  const [count, setCount] = useState(0);
  return (
    <main>
      <output data-cy="count">{count}</output>
      <button onClick={() => setCount(count + 1)}>${label}</button>
      <label>Name <input /></label>
      <ul><li>a</li><li data-qa="second">b</li></ul>
    </main>
  );
}`;

const IMPORTS = `import { mount } from 'cypress/react'; import { Counter } from './counter.jsx';`;

const runner = new OpenRunner();

beforeAll(async () => {
  await runner.prepare({
    ...COMPONENT_PROJECT,
    'editor.sh': '#!/bin/sh\necho "$@" > node_modules/opened.txt',
    'cypress/fixtures/user.json': '{ "name": "Ada" }',
    'src/big.js': `export const padding = '${'x'.repeat(9000)}';`,
    'src/lazy.js': `export default 'old';`,
    'src/outer.css': `@import './inner.css';`,
    'src/inner.css': 'body { order: 1 }',
    '../shared.js': `export default 'old';`,
    'src/counter.jsx': counter('Add'),
    'src/counter.cy.jsx': `${IMPORTS}
      describe('Counter', () => {
        it('starts at 0', () => { mount(<Counter />); cy.get('output').should('have.text', '0'); });
        it('counts', () => {
          mount(<Counter />);
          cy.contains('Add').click();
          cy.get('output').should('have.text', '1');
        });
      });`,
    'src/mixed.cy.js': `it('passes', () => {});
it('fails <img src=x onerror=alert(1)>', () => { expect({ a: 1 }).to.eql({ a: 2 }); });
it('passes on a retry', { retries: { openMode: 1 } }, () => { expect(Cypress.currentRetry).to.eq(1); });`,
  });
  chmodSync(join(runner.root, 'editor.sh'), 0o755);
  await runner.open(['--component', '--env', 'greeting=hi'], {
    LAUNCH_EDITOR: join(runner.root, 'editor.sh'),
  });
});
afterAll(() => runner.close());

/** Saves a new spec and runs it from the list. */
function runNew(spec: string, source: string): Promise<string[]> {
  runner.save({ [spec]: source });
  return runner.resultsOf(() => runner.choose(spec));
}

describe('the spec list', () => {
  test('is searched, and runs nothing by itself', async () => {
    const search = runner.page.getByRole('searchbox', { name: 'Search specs' });
    await search.fill('MIX');
    await eventually(() => runner.list('Specs').getByRole('button').allTextContents()).toEqual([
      ' src/mixed.cy.js',
    ]);
    await search.clear();
    expect(runner.results).toEqual([]);
    expect(await axeViolations(runner.page)).toEqual([]);
  });

  test('follows new and deleted specs', async () => {
    const row = runner.list('Specs').getByText('brief.cy.js');
    runner.save({ 'src/brief.cy.js': '' });
    await eventually(() => row.count()).toBe(1);
    rmSync(join(runner.root, 'src/brief.cy.js'));
    await eventually(() => row.count()).toBe(0);
  });
});

describe('running', () => {
  test('runs all specs, and keeps the log of each', async () => {
    expect(await runner.resultsOf(() => runner.button('Run all specs').click(), 2)).toEqual([
      'src/counter.cy.jsx  2 passed',
      'src/mixed.cy.js  2 passed, 1 failed',
    ]);
    await runner.button(/^passed counts/).click();
    await runner.list('Command log').getByText('click').hover();
    await runner.page
      .getByRole('group', { name: 'DOM snapshot' })
      .frameLocator('iframe')
      .getByText('Add')
      .waitFor();
  });

  test('runs only the failed tests, and shows the error with its source', async () => {
    expect(await runner.resultsOf(() => runner.button('Run failed tests').click())).toEqual([
      'src/mixed.cy.js  1 failed',
    ]);
    await eventually(() => runner.page.getByRole('group', { name: 'Error' }).textContent()).toContain(
      'src/mixed.cy.js:2:',
    );
    expect(await runner.page.locator('img').count()).toBe(0);
    expect(await axeViolations(runner.page)).toEqual([]);
  });

  test.skipIf(process.platform === 'win32')('opens the failing line in the editor', async () => {
    await runner
      .button(/^src\/mixed\.cy\.js:2/)
      .first()
      .click();
    const opened = join(runner.root, 'node_modules/opened.txt');
    await eventually(() => existsSync(opened) && readFileSync(opened, 'utf8')).toContain(
      join(runner.root, 'src/mixed.cy.js'),
    );
  });

  test('runs one test, and then all again', async () => {
    expect(await runner.resultsOf(() => runner.button('Run all tests').click())).toEqual([
      'src/mixed.cy.js  2 passed, 1 failed',
    ]);
    expect(await runner.resultsOf(() => runner.button('Run only passes').click())).toEqual([
      'src/mixed.cy.js  1 passed',
    ]);
  });

  test('has the settings of an interactive run, and none of its own in the storage', async () => {
    const spec = `it('is interactive', () => {
      expect(Cypress.config()).to.include({ isInteractive: true, isTextTerminal: false, watchForFileChanges: true, numTestsKeptInMemory: 50 });
      expect(Cypress.env('greeting')).to.eq('hi');
      expect(localStorage).to.have.length(0);
    });`;
    expect(await runNew('src/settings.cy.js', spec)).toEqual(['src/settings.cy.js  1 passed']);
  });

  test('leaves the app on screen and usable', async () => {
    await runner.resultsOf(() => runner.choose('src/counter.cy.jsx'));
    await runner.app.getByRole('button', { name: 'Add' }).click();
    await eventually(() => runner.app.locator('output').textContent()).toBe('2');
    expect(await runner.page.getByTitle('Viewport and scale').textContent()).toBe('500 × 500');
  });
});

describe('time travel', () => {
  const snapshot = () => runner.page.getByRole('group', { name: 'DOM snapshot' });
  const count = () => snapshot().frameLocator('iframe').locator('output').textContent();

  test('shows the DOM as it was while the pointer is on a step', async () => {
    await runner.list('Command log').getByText('contains').hover();
    await eventually(count).toBe('0');
    await runner.page.getByRole('heading', { level: 1 }).hover();
    await eventually(() => snapshot().count()).toBe(0);
  });

  test('pins a step, offers before and after, and prints its real subject', async () => {
    const printed: string[] = [];
    runner.page.on('console', async (message) => {
      for (const value of message.args())
        printed.push(await value.evaluate((each) => String([each].flat()[0]?.tagName)).catch(() => ''));
    });
    await runner.list('Command log').getByText('click').click();
    await eventually(count).toBe('1');
    await runner.button('Before').click();
    await eventually(count).toBe('0');
    await eventually(() => printed).toContain('BUTTON');
    expect(await axeViolations(runner.page)).toEqual([]);
    await runner.button('Unpin').click();
  });
});

describe('the selector playground', () => {
  const field = () => runner.page.getByRole('textbox', { name: 'Query' });
  const matches = () => runner.page.getByRole('status', { name: 'Matches' }).textContent();
  async function pick(selector: string): Promise<void> {
    const box = (await runner.app.locator(selector).boundingBox())!;
    await runner.page.mouse.click(box.x + 3, box.y + box.height / 2);
  }

  test('gives the best query for an element, and leaves the app alone', async () => {
    await runner.button('Selector playground').click();
    await pick('button');
    await eventually(() => field().inputValue()).toBe("cy.getByRole('button', { name: 'Add' })");
    await eventually(matches).toBe('1 match');
    expect(await runner.app.locator('output').textContent()).toBe('2');
    expect(await axeViolations(runner.page)).toEqual([]);
  });

  test.each([
    ['li', '2 matches'],
    ["cy.get('ul').contains('b')", '1 match'],
    ["cy.findByLabelText('Name')", '1 match'],
    ['.none', '0 matches'],
    ["cy.get('button').click()", 'click is not a query that finds elements.'],
    ['cy.get(', 'The chain is not complete.'],
  ])('tries %s', async (query, expected) => {
    await field().fill(query);
    await eventually(matches).toBe(expected);
  });

  test('copies the query', async () => {
    await field().fill('li');
    await eventually(matches).toBe('2 matches');
    await runner.button('Copy the query').click();
    await field().clear();
    await field().press('ControlOrMeta+v');
    await eventually(() => field().inputValue()).toBe("cy.get('li')");
  });

  test("follows the project's own defaults, from a saved support file", async () => {
    const support = `Cypress.SelectorPlayground.defaults({ selectorPriority: ['data-cy'] });`;
    await runner.resultsOf(() => runner.save({ 'cypress/support/component.js': support }));
    await runner.button('Selector playground').click();
    await pick('output');
    await eventually(() => field().inputValue()).toBe(`cy.get('[data-cy="count"]')`);
  });
});

describe('saving', () => {
  test('an imported file reruns the spec with the new code', async () => {
    expect(await runner.resultsOf(() => runner.save({ 'src/counter.jsx': counter('Add one') }))).toEqual([
      'src/counter.cy.jsx  2 passed',
    ]);
    expect(await runner.app.locator('button').textContent()).toBe('Add one');
  });

  test('a syntax error shows it, and the next save recovers', async () => {
    await runner.resultsOf(() => runner.save({ 'src/counter.jsx': 'export const = ;' }));
    await eventually(() => runner.page.getByRole('group', { name: 'Error' }).textContent()).toContain(
      'counter.jsx',
    );
    expect(await runner.resultsOf(() => runner.save({ 'src/counter.jsx': counter('Add') }))).toEqual([
      'src/counter.cy.jsx  2 passed',
    ]);
  });

  test('a fixture reruns the spec, but a file that the spec writes does not', async () => {
    const spec = `it('knows Ada', () => {
      cy.writeFile('cypress/fixtures/seen.json', { at: Date.now() });
      cy.wait(300);
      cy.fixture('user').then(({ name }) => expect(name).to.eq('Ada'));
    });`;
    expect(await runNew('src/fixture.cy.js', spec)).toEqual(['src/fixture.cy.js  1 passed']);
    expect(
      await runner.resultsOf(() => runner.save({ 'cypress/fixtures/user.json': '{ "name": "Bo" }' })),
    ).toEqual(['src/fixture.cy.js  1 failed']);
  });

  test('a lazy module, an imported sheet or a file outside the project never leaves old code', async () => {
    const spec = `import './big.js'; import './outer.css'; import shared from '../../shared.js';
      it('has the lazy module', async () => expect((await import('./lazy.js')).default).to.eq('new'));
      it('has the sheet', () => expect(getComputedStyle(document.body).order).to.eq('2'));
      it('has the outer file', () => expect(shared).to.eq('new'));`;
    expect(await runNew('src/fresh.cy.js', spec)).toEqual(['src/fresh.cy.js  3 failed']);
    expect(await runner.resultsOf(() => runner.save({ 'src/lazy.js': `export default 'new';` }))).toEqual([
      'src/fresh.cy.js  1 passed, 2 failed',
    ]);
    expect(await runner.resultsOf(() => runner.save({ 'src/inner.css': 'body { order: 2 }' }))).toEqual([
      'src/fresh.cy.js  2 passed, 1 failed',
    ]);
    expect(await runner.resultsOf(() => runner.save({ '../shared.js': `export default 'new';` }))).toEqual([
      'src/fresh.cy.js  3 passed',
    ]);
  });

  test('a file whose import was missing makes the spec run', async () => {
    await runNew(
      'src/missing.cy.js',
      `import { one } from './later.js'; it('adds', () => expect(one).to.eq(1));`,
    );
    expect(await runner.resultsOf(() => runner.save({ 'src/later.js': 'export const one = 1;' }))).toEqual([
      'src/missing.cy.js  1 passed',
    ]);
  });
});

describe('pausing', () => {
  const output = () => runner.app.locator('output').textContent();

  test('holds at cy.pause(), steps one command at a time, and resumes', async () => {
    runner.save({
      'src/pause.cy.jsx': `${IMPORTS} it('pauses', { defaultCommandTimeout: 2000 }, () => {
        mount(<Counter />);
        cy.get('button').pause().click().click();
        cy.get('output').should('have.text', '2');
      });`,
    });
    await runner.choose('src/pause.cy.jsx');
    await runner.page.getByText('Paused before click.').waitFor();
    expect(await output()).toBe('0');
    await runner.button('Step: click').click();
    await eventually(output).toBe('1');
    await runner.page.getByText('Paused before click.').waitFor();
    expect(await runner.resultsOf(() => runner.button('Resume').click())).toEqual([
      'src/pause.cy.jsx  1 passed',
    ]);
  });

  test('pauses by its button, and stops with the app in place', async () => {
    runner.save({
      'src/endless.cy.jsx': `${IMPORTS} it('goes on', () => {
        mount(<Counter />);
        const again = () => cy.wait(100).then(again);
        again();
      });`,
    });
    await runner.choose('src/endless.cy.jsx');
    await runner.list('Command log').getByText('wait').first().waitFor();
    await runner.button('Pause').click();
    await runner.page.getByText(/^Paused before/).waitFor();
    await runner.button('Stop').click();
    await runner.page.getByText('Stopped.').waitFor();
    expect(await output()).toBe('0');
  });
});

test('takes the screenshots of a headless run, although the app is scaled and under the real pointer', async () => {
  const spec = `it('shoots', { viewportWidth: 1600, viewportHeight: 1000 }, () => {
    document.body.innerHTML = '<style>p:hover { background: gold }</style><p style="margin: 700px 0 0 1200px">Some text</p>';
    let leaves = 0;
    document.querySelector('p').onmouseleave = () => leaves++;
    cy.get('p').hover().should('have.css', 'background-color', 'rgb(255, 215, 0)');
    cy.screenshot('page', { capture: 'viewport', overwrite: true });
    cy.get('p').should('have.css', 'background-color', 'rgb(255, 215, 0)').then(() => expect(leaves).to.eq(0));
  });`;
  expect(await runNew('src/shot.cy.js', spec)).toEqual(['src/shot.cy.js  1 passed']);
  await eventually(() => runner.page.getByTitle('Viewport and scale').textContent()).toMatch(
    /^1600 × 1000 \(\d\d%\)$/,
  );

  const headless = await runLeyland({ ...COMPONENT_PROJECT, 'src/shot.cy.js': spec }, ['run', '--component']);
  const [live, saved] = [runner.root, headless.root].map((root) =>
    readFileSync(join(root, 'cypress/screenshots/shot.cy.js/page.png')),
  );
  expect(live!.equals(saved!)).toBe(true);
});

test('reruns when the page is reloaded', async () => {
  await runner.resultsOf(() => runner.choose('src/counter.cy.jsx'));
  expect(await runner.resultsOf(() => runner.page.evaluate('setTimeout(() => location.reload())'))).toEqual([
    'src/counter.cy.jsx  2 passed',
  ]);
});

test('ends when its tab is closed', async () => {
  await runner.page.close();
  expect(await runner.exitCode).toBe(0);
});
