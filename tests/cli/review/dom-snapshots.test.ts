import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { createProject, E2E_PROJECT, type Run, runLeyland } from '../run-leyland.ts';

const FORM = `# Leyland snapshot, version 1

<form class="_form_{1} wide">
  <label for="{id:1}">Name</label>
  <input aria-describedby="{id:2}" class="css-{1}" id="{id:1}" value="Ada">
  <p id="{id:2}">
    As on␣
    <b>your</b>
    ␣passport &amp; &lt;card&gt;.
  </p>
  <input type="password" value="{password}">
  <input checked type="checkbox">
  <pre>
    a↵
    ␣␣b␣
  </pre>
  <x-badge>
    <template shadowrootmode="open">
      <span>New</span>
    </template>
  </x-badge>
</form>
`;

const titlesWith = ({ verdicts }: Run, state: string): string[] =>
  Object.keys(verdicts).filter((title) => verdicts[title] === state);

test('DOM snapshots are readable, steady under generated names, and catch real changes', async () => {
  const root = createProject({
    ...E2E_PROJECT,
    'page.html': '<!doctype html><div id="root"></div>',
    'cypress/e2e/dom.cy.js': readFileSync(join(import.meta.dirname, 'dom-snapshots.cy.js')),
  });
  const baseline = (name: string): string => join(root, `cypress/snapshots/dom.cy.js/${name}.snap.txt`);

  const first = await runLeyland(root, ['run'], { env: { CI: undefined } });
  expect(first.exitCode, first.output).toBe(0);
  expect(readFileSync(baseline('form'), 'utf8')).toBe(FORM);
  expect(readFileSync(baseline('answer'), 'utf8')).toContain('<div id="root">Ada</div>');
  expect(readFileSync(baseline('late'), 'utf8')).toContain('<div id="root">Done</div>');
  expect(readFileSync(baseline('value'), 'utf8')).toContain(
    '{\n  "id": "{id:1}",\n  "no": undefined,\n  "tags": Set {\n    "a",\n  },\n}\n',
  );

  const withCrlf = FORM.replaceAll('\n', '\r\n');
  writeFileSync(baseline('form'), withCrlf);
  const second = await runLeyland(root, ['run', '--env', 'second=true'], { env: { CI: 'true' } });
  expect(titlesWith(second, 'passed'), second.output).toEqual(
    Object.keys(first.verdicts).filter((title) => title.startsWith('steady')),
  );
  expect(second.exitCode).toBe(13);
  expect(second.output).toContain('text "Draft" → "Final"');
  expect(second.output).toMatch(/- +<h1>Draft<\/h1>\n.*\+ +<h1>Final<\/h1>/);
  expect(second.output).toContain('The baseline of the snapshot "refused -- missing" is missing');
  expect(second.output).toContain('its subject keeps changing, at: <div id="root">.');
  expect(second.output).toContain('`cy.matchDomSnapshot()` has only the options');

  const update = await runLeyland(root, [
    'run',
    '--env',
    'second=true',
    '--update-snapshots',
    '--grep',
    '/steady|changed/',
  ]);
  expect(update.exitCode, update.output).toBe(0);
  expect(readFileSync(baseline('changed -- text'), 'utf8')).toContain('<h1>Final</h1>');
  expect(readFileSync(baseline('form'), 'utf8')).toBe(withCrlf);
});
