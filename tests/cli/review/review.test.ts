import { cpSync, existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, onTestFinished, test } from 'vitest';
import { axeViolations } from '../axe.ts';
import { openPage } from '../drive-browser.ts';
import { createProject, E2E_PROJECT, runLeyland, writeFiles } from '../run-leyland.ts';
import { commitAll, git } from './helpers.ts';

const MARKUP = '<img src=x onerror="window.injected=1"> | **bold**';

const pageWith = (colour: string, heading: string, radius: number): string => `<!doctype html>
  <style>
    div { width: 240px; padding: 16px; font: 16px sans-serif }
    button { background: ${colour}; color: white; border: 0; padding: 8px 16px }
    .avatar { width: 48px; height: 48px; padding: 0; background: teal; border-radius: ${radius}px }
  </style>
  <div id="form"><button>Save</button></div><div id="dialog">Sure? <button>Yes</button></div>
  <div class="avatar"></div><header><h1>${heading}</h1></header>`;

const PROJECT = {
  ...E2E_PROJECT,
  '.gitignore': '__diff_output__\n',
  'page.html': pageWith('navy', 'Draft', 4),
  'cypress/e2e/buttons.cy.js': `beforeEach(() => cy.visit('page.html'));
    it('form', () => cy.get('#form').matchImageSnapshot('form'));
    it('dialog', () => cy.get('#dialog').matchImageSnapshot('dialog'));`,
  'cypress/e2e/other.cy.js': `beforeEach(() => cy.visit('page.html'));
    it(${JSON.stringify(MARKUP)}, () => cy.get('.avatar').matchImageSnapshot('avatar'));
    it('heading', () => cy.get('header').matchDomSnapshot('heading', { timeout: 0 }));
    it('steady', () => cy.get('#form').matchDomSnapshot('steady'));
    if (Cypress.env('more')) it('new', () => cy.get('h1').matchImageSnapshot('new'));`,
};

/** Starts `leyland report`, and resolves with its address. */
function serve(root: string, folder: string): Promise<string> {
  return new Promise((resolve, reject) => {
    void runLeyland(root, ['report', folder, '--no-open'], {
      onStart(command) {
        onTestFinished(() => void command.kill());
        command.stdout!.on(
          'data',
          (text: string) => /http:\S+/.test(text) && resolve(/http:\S+/.exec(text)![0]),
        );
      },
    }).then(({ output }) => reject(new Error(output)));
  });
}

test(
  'the changes of a sharded CI run are reviewed and approved from its downloaded report',
  { timeout: 300_000 },
  async () => {
    const root = createProject(PROJECT);
    const local = await runLeyland(root, ['run'], { env: { CI: undefined } });
    expect(local.exitCode, local.output).toBe(0);
    commitAll(root, `Add baselines ${MARKUP}`);
    writeFiles(root, { 'page.html': pageWith('darkred', 'Final', 24) });
    commitAll(root, 'Redesign');

    // CI: another checkout runs two shards and merges them. Only the report's folder comes back.
    const ci = join(root, '../ci');
    git(root, 'clone', '--quiet', '.', ci);
    for (const shard of ['1', '2']) {
      await runLeyland(ci, ['run', '--shard', `${shard}/2`, '--env', 'more=true'], { env: { CI: 'true' } });
      cpSync(join(ci, '.leyland'), join(ci, `shard-${shard}`), { recursive: true });
      rmSync(join(ci, '.leyland'), { recursive: true });
    }
    const merge = await runLeyland(ci, ['merge', 'shard-1', 'shard-2'], {
      env: { GITHUB_STEP_SUMMARY: join(ci, 'job.md') },
    });
    expect(merge.exitCode, merge.output).toBe(5);
    const summary = readFileSync(join(ci, '.leyland/summary.md'), 'utf8');
    expect(summary).toContain('5 failed, 1 passed');
    expect(summary).toMatch(/\| button: background-color .+ \| 2 \| form \(.+\), dialog \(.+\) \|/);
    expect(summary).toContain('| &lt;img src=x onerror="window.injected=1"&gt; \\| \\*\\*bold\\*\\* |');
    expect(readFileSync(join(ci, 'job.md'), 'utf8')).toContain(summary);
    const download = join(root, '../download');
    cpSync(join(ci, '.leyland/report'), download, { recursive: true });
    rmSync(ci, { recursive: true });

    // From disk, everything is shown and nothing can be approved.
    const page = await openPage();
    page.setDefaultTimeout(30_000);
    const button = (name: string | RegExp) => page.getByRole('button', { name, exact: true });
    const list = page.getByRole('list', { name: 'Snapshots' });
    const choose = (name: string) => list.getByText(name, { exact: true }).click();
    await page.goto(pathToFileURL(join(download, 'index.html')).href);
    await page
      .getByRole('navigation', { name: 'Views' })
      .getByRole('link', { name: 'Visual review' })
      .click();
    await page.getByText('To approve, run npx leyland report').waitFor();
    expect(await list.getByRole('heading').allTextContents()).toEqual([
      expect.stringMatching(/^button: background-color /),
      expect.stringMatching(/^div\.avatar: border-radius 4px → 24px/),
      'text "Draft" → "Final"',
      'No baseline yet',
      'Unchanged',
    ]);
    expect(await button(/Approve/).count()).toBe(0);
    await page.getByRole('region', { name: 'History' }).getByText(`Add baselines ${MARKUP}`).waitFor();
    await page.waitForFunction(
      'document.images.length === 2 && [...document.images].every((image) => image.naturalWidth === 272)',
    );
    expect(await axeViolations(page)).toEqual([]);

    await button('Slider').click();
    await page.getByRole('slider', { name: 'Slider position' }).fill('30');
    expect(await page.locator('.image-layer').getAttribute('style')).toContain('30%');
    expect(await axeViolations(page)).toEqual([]);
    await page.keyboard.press('3');
    await page.getByRole('slider', { name: 'Opacity of This run' }).waitFor();
    expect(await page.locator('.image-layer').getAttribute('style')).toContain('opacity: 0.3');
    await page.keyboard.press('4');
    await page.getByText('changed pixels are highlighted').waitFor();
    await choose('avatar');
    await page.getByText(`other.cy.js › ${MARKUP}`).waitFor();
    await choose('heading');
    expect(await page.locator('.text-diff mark').allTextContents()).toEqual(['Draft', 'Final']);
    expect(await page.evaluate('window.injected')).toBeUndefined();

    // Served, it approves into the project, where one baseline has changed since the run.
    const changedFiles = (): string[] => git(root, 'status', '--porcelain').match(/\w+\.snap\.\w+/g) ?? [];
    const heading = join(root, 'cypress/snapshots/other.cy.js/heading.snap.txt');
    writeFileSync(heading, readFileSync(heading, 'utf8').replace('Draft', 'Newer'));
    commitAll(root, 'Reword the heading');
    const url = await serve(root, download);
    const withoutToken = await fetch(new URL('/api/review-approve', url), {
      method: 'POST',
      headers: { origin: new URL(url).origin },
      body: '{}',
    });
    expect(withoutToken.status).toBe(403);

    await page.goto(`${url}#/review`);
    await button('Approve').waitFor();
    await page.keyboard.press('a');
    await page.getByRole('heading', { name: 'dialog', exact: true }).waitFor();
    expect(changedFiles()).toEqual(['form.snap.json', 'form.snap.png']);
    await page.keyboard.press('u');
    await page.getByText('Took back 1 approval.').waitFor();
    expect(changedFiles()).toEqual([]);
    await page.keyboard.press('g');
    await page.getByText('Approved 2 snapshots.').waitFor();
    expect(changedFiles()).toEqual([
      'dialog.snap.json',
      'dialog.snap.png',
      'form.snap.json',
      'form.snap.png',
    ]);
    await button(/Add baselines/).waitFor();
    expect(await axeViolations(page)).toEqual([]);

    await button('Approve all (3)').click();
    await page
      .getByText('Approved 2 snapshots. 1 left, because the baseline has changed since this run.')
      .waitFor();
    expect(existsSync(join(root, 'cypress/snapshots/other.cy.js/new.snap.png'))).toBe(true);
    await choose('heading');
    await page.getByText('it is not the one that the run compared with').waitFor();
    await button(/Reword the heading/).click();
    await page.locator('.text-diff mark', { hasText: 'Newer' }).waitFor();
    expect(await axeViolations(page)).toEqual([]);
    await button('Replace it anyway').click();
    await page.getByText('Approved 1 snapshot.').waitFor();

    const approved = await runLeyland(root, ['run', '--env', 'more=true'], { env: { CI: 'true' } });
    expect(approved.exitCode, approved.output).toBe(0);
  },
);
