import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { createProject, E2E_PROJECT, runLeyland } from '../run-leyland.ts';
import { actionsOf, recordVisit } from './record-visit.ts';
import { serve, type Served, serveFiles } from './shop.ts';

const SPEC = 'cypress/e2e/gestures.cy.js';

const PAGE = `<!doctype html><style>li button { display: none } li:hover button { display: inline } .box { height: 40px; overflow: auto }</style>
<p class="title css-1x2y3z" ondblclick="note('dblclick')">Rename me</p>
<div role="button" tabindex="0" oncontextmenu="note('menu'); return false">More</div>
<ul><li data-testid="row-a">A <button>Delete</button></li><li data-testid="row-b">B <button onclick="note('deleted ' + confirm('Sure?'))">Delete</button></li></ul>
<input id=":r1:" name="city" value="Oslo" onchange="note(value)"> <input type="range" aria-label="Volume" onchange="note(value)">
<input aria-label="Find" oninput="fetch('/found?q=' + value).then((response) => note(response.status))">
<label><input type="checkbox" hidden onchange="note('styled ' + checked)">Styled box</label>
<x-panel></x-panel><iframe title="Inner" srcdoc="<button onclick=&quot;parent.note('framed')&quot;>Framed</button>"></iframe>
<div class="box" onscroll="scrollTop === 60 && note('box')"><div style="height: 400px"></div></div>
<button onclick="history.pushState(0, '', '/?tab=2')">Second tab</button><a href="/other">Other</a><div style="height: 2000px"></div>
<script>
  const note = (window.note = (text) => (sessionStorage.notes = (sessionStorage.notes ?? '') + text + ';'));
  document.querySelector('x-panel').attachShadow({ mode: 'open' }).innerHTML = '<select onchange="note(value)"><option>S<option>M</select>';
  onkeydown = ({ key, ctrlKey }) => { if (key === 'Escape' || (ctrlKey && key === 'k')) note(key); };
  onpopstate = () => note('back');
</script>`;

const NOTES = 'dblclick;menu;deleted false;Bergen;80;200;styled true;M;framed;box;Escape;k;back;';

it('records every kind of gesture until Ctrl-C, and replays each to the same effect', async () => {
  const backEnd = await serve((_, response) =>
    response.writeHead(302, { location: `${site.url}/other` }).end(),
  );
  onTestFinished(backEnd.stop);
  const site: Served = await serveFiles({
    '/': PAGE.replace('/other', `${backEnd.url}/sign-out`),
    '/other': '<h1>Other</h1>',
    '/third': '<textarea></textarea>',
    '/found': '',
  });
  onTestFinished(site.stop);
  const root = createProject(E2E_PROJECT);

  const recording = await recordVisit({
    root,
    url: site.url,
    spec: SPEC,
    async act(page, command) {
      const noted = (text: string) => page.waitForFunction(`sessionStorage.notes.includes('${text}')`);
      await page.getByText('Rename me').dblclick();
      await page.getByText('More').click({ button: 'right' });
      page.once('dialog', (dialog) => dialog.dismiss());
      await page.getByTestId('row-b').hover();
      await page.getByTestId('row-b').getByRole('button').click();
      await page.locator('[name=city]').fill('Bergen');
      await page.keyboard.press('Enter');
      await page.getByLabel('Volume').fill('80');
      await page.getByLabel('Find').fill('pasted');
      await noted('200');
      await page.getByText('Styled box').click();
      await page.locator('select').selectOption('M');
      await page.frameLocator('iframe').getByText('Framed').click();
      await page.locator('.box').click();
      await page.mouse.wheel(0, 60);
      await noted('box');
      await page.keyboard.press('Escape');
      await page.keyboard.press('Control+k');
      await page.getByText('Second tab').click();
      await page.goBack();
      await page.mouse.move(700, 20);
      await page.mouse.wheel(0, 50);
      await page.waitForFunction('scrollY === 50');
      await page.getByText('Other').click();
      await page.getByRole('heading').waitFor();
      await page.reload();
      await page.goto(`${site.url}/third`);
      await page.goBack();
      await page.goForward();
      expect(await page.evaluate('sessionStorage.notes')).toBe(NOTES);
      await page.locator('textarea').pressSequentially('last words');
      command.kill('SIGINT');
    },
  });

  expect(recording.exitCode, recording.output).toBe(0);
  expect(actionsOf(root, SPEC)).toEqual([
    `cy.visit('/');`,
    `cy.get('p.title').dblclick();`,
    `cy.getByRole('button', { name: 'More', native: false }).rightclick();`,
    `cy.findByTestId('row-b').hover();`,
    `cy.then(() => void cy.once('window:confirm', () => false));`,
    `cy.getByRole('button', { name: 'Delete' }).click();`,
    `cy.get('input[name="city"]').clear().type('Bergen');`,
    `cy.get('input[name="city"]').type('{enter}');`,
    `cy.getByRole('slider', { name: 'Volume' }).fill('80');`,
    `cy.getByRole('textbox', { name: 'Find' }).fill('pasted');`,
    `cy.get('label').click();`,
    `cy.get('x-panel').shadow().find('select').select('M');`,
    `cy.get('iframe[title="Inner"]').iframe().getByRole('button', { name: 'Framed' }).click();`,
    expect.stringContaining(`cy.get('div.box div').click(`),
    `cy.get('div.box').scrollTo(0, 60, { ensureScrollable: false });`,
    `cy.press('Escape');`,
    `cy.get('body').type('{ctrl+k}');`,
    `cy.getByRole('button', { name: 'Second tab' }).click();`,
    `cy.go('back');`,
    `cy.scrollTo(0, 50);`,
    `cy.getByRole('link', { name: 'Other' }).click();`,
    `cy.reload();`,
    `cy.visit('/third');`,
    `cy.go('back');`,
    `cy.go('forward');`,
    `cy.get('textarea').type('last words');`,
  ]);

  const spec = readFileSync(join(root, SPEC), 'utf8');
  const check = `cy.window().its('sessionStorage.notes').should('eq', '${NOTES}');\n});`;
  writeFileSync(join(root, SPEC), spec.replace(/\.matchImageSnapshot.*/g, ';').replace(/\}\);\n$/, check));
  const replay = await runLeyland(root, ['run', '--e2e']);
  expect(replay.verdicts, replay.output).toEqual({ gestures: 'passed' });
  expect(backEnd.requests, 'only the visit follows the link').toEqual(['GET /sign-out']);
});

it('refuses to overwrite a file before it opens a browser', async () => {
  const run = await runLeyland({ 'visit.har': 'mine' }, [
    'record',
    'localhost:1',
    '--spec',
    'visit.cy.js',
    '--browser',
    './none',
  ]);

  expect(run.exitCode).toBe(1);
  expect(run.output).toContain('visit.har already exists. Choose another --spec, or pass --force');
  expect(readFileSync(join(run.root, 'visit.har'), 'utf8')).toBe('mine');
});
