import { execFileSync } from 'node:child_process';
import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import type { Page } from 'playwright-core';
import { expect, it, onTestFinished } from 'vitest';
import { launchBrowser } from '../drive-browser.ts';
import { createProject, E2E_PROJECT, REPOSITORY, runLeyland, writeFiles } from '../run-leyland.ts';
import { writtenFiles } from './record-visit.ts';
import { SECRETS, serve, serveBackEnd, serveFiles, SHOP } from './shop.ts';

async function signIn(page: Page, url: string): Promise<void> {
  await page.goto(url);
  await page.getByLabel('Email').fill('ada@example.org');
  await page.getByLabel('Password').fill(SECRETS.password);
  await page.getByRole('button', { name: 'Sign in' }).click();
  await page.getByRole('button', { name: 'Add pear' }).waitFor();
}

it(
  'records visits from inside a site, and picks those that cover the code or reach a change',
  { timeout: 400_000 },
  async () => {
    const uploads: string[] = [];
    const endpoint = await serve(async (request, response) => {
      uploads.push(await text(request));
      response.writeHead(204, { 'access-control-allow-origin': '*' }).end();
    });
    const backEnd = await serveBackEnd();
    const snippet = readFileSync(join(REPOSITORY, 'dist/recorder/script-tag.js'), 'utf8');
    const tag = `<script src="/recorder.js" data-endpoint="${endpoint.url}"></script>`;
    const pages = Object.entries(SHOP).map(([path, content]) => [
      path,
      content.replace('<script src="/config.js">', `${tag}$&`),
    ]);
    const site = await serveFiles({
      ...Object.fromEntries(pages),
      '/config.js': `var API = '${backEnd.url}';`,
      '/recorder.js': snippet,
    });
    const browser = await launchBrowser();
    onTestFinished(
      async () =>
        void (await Promise.all([browser.close(), ...[endpoint, backEnd, site].map(({ stop }) => stop())])),
    );
    const root = createProject({
      ...E2E_PROJECT,
      '.gitignore': '.leyland\ncypress/snapshots',
      'public/account.js': '',
      'public/products.js': '',
    });

    async function visit(name: string, act: (page: Page) => Promise<unknown>): Promise<void> {
      const page = await browser.newPage();
      await signIn(page, site.url);
      await act(page);
      const [download] = await Promise.all([
        page.waitForEvent('download'),
        page.evaluate('leylandRecorder.download()'),
      ]);
      await download.saveAs(join(root, `recordings/${name}.json`));
      expect(await page.evaluate(`sessionStorage['leyland:recorder']`)).not.toContain(SECRETS.token);
      await page.evaluate('leylandRecorder.stop()');
      await page.close();
    }
    await visit('glance', async () => {});
    await visit('buy', async (page) => {
      await page.getByRole('button', { name: 'Add apple' }).click();
      await page.getByText('Added at').waitFor();
    });
    await visit('account', async (page) => {
      await page.getByRole('link', { name: 'Account' }).click();
      await page.getByText('Tax number').waitFor();
    });
    await backEnd.stop();
    expect(JSON.parse(uploads.at(-1)!).steps.at(-1)).toMatchObject({
      type: 'load',
      url: `${site.url}/account`,
    });

    const config = ['--config', `baseUrl=${site.url}`];
    const picking = await runLeyland(root, [
      'record',
      '--from',
      'recordings',
      '--spec',
      'cypress/e2e',
      ...config,
    ]);
    expect(picking.output).toContain('Picked 2 of 3 recordings');
    expect(readdirSync(join(root, 'cypress/e2e'))).toEqual([
      'account.cy.js',
      'account.har',
      'buy.cy.js',
      'buy.har',
    ]);

    const uploadCount = uploads.length;
    const all = await runLeyland(root, ['run', '--e2e', ...config], { env: { CI: undefined } });
    expect(all.verdicts, all.output).toEqual({ account: 'passed', buy: 'passed' });
    expect(all.output).not.toContain('No recording answers');
    expect(uploads).toHaveLength(uploadCount);
    const everything = [...uploads, ...Object.values(writtenFiles(root))].join();
    expect(Object.values(SECRETS).filter((secret) => everything.includes(secret))).toEqual([]);

    const git = (...args: string[]) =>
      execFileSync('git', ['-c', 'user.name=Test', '-c', 'user.email=test@example.com', ...args], {
        cwd: root,
      });
    git('init', '-q');
    git('add', '.');
    git('commit', '-qm', 'Start');
    writeFiles(root, { 'public/account.js': '// Changed' });
    const changed = await runLeyland(root, ['run', '--e2e', '--changed', ...config]);
    expect(changed.verdicts, changed.output).toEqual({ account: 'passed' });
    const reaching = await runLeyland(root, [
      'record',
      '--from',
      'recordings',
      '--spec',
      'reaching',
      '--changed',
      ...config,
    ]);
    expect(readdirSync(join(root, 'reaching')), reaching.output).toEqual(['account.cy.js', 'account.har']);
    expect(reaching.results, 'the last results stay').toEqual(changed.results);
  },
);
