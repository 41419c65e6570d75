// The examples of the docs that are not whole specs or configs.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { examplesOf } from '../doc-examples.ts';
import { launchBrowser } from '../drive-browser.ts';
import { OpenRunner } from '../open/open-runner.ts';
import { recordVisit } from '../record/record-visit.ts';
import { serve } from '../record/shop.ts';
import {
  COMPONENT_PROJECT,
  createProject,
  E2E_PROJECT,
  linkLeyland,
  REPOSITORY,
  runLeyland,
  writeFiles,
} from '../run-leyland.ts';

const built = (name: string) => readFileSync(join(REPOSITORY, 'dist/recorder', name), 'utf8');

test('both snippets send a recording, and the module also downloads it', async () => {
  const recordings: string[] = [];
  const pages: Record<string, string> = {
    '/module': `<script type="importmap">{ "imports": { "leyland/recorder": "/index.js" } }</script>
      <script type="module">${examplesOf('recording', 'js')[1]}</script>`,
    '/tag': examplesOf('recording', 'html')[0]!,
  };
  const site = await serve(async (request, response) => {
    const { url = '' } = request;
    if (url === '/recordings') response.end(void recordings.push(await text(request)));
    else if (url.endsWith('.js')) response.setHeader('content-type', 'text/javascript').end(built(url));
    else response.setHeader('content-type', 'text/html').end(pages[url]);
  });
  const browser = await launchBrowser();
  onTestFinished(async () => void (await Promise.all([browser.close(), site.stop()])));

  const [first, second] = [await browser.newPage(), await browser.newPage()];
  const [download] = await Promise.all([first.waitForEvent('download'), first.goto(`${site.url}/module`)]);
  await second.goto(`${site.url}/tag`);
  await second.evaluate('leylandRecorder.stop()');

  expect(download.suggestedFilename()).toMatch(/\.json$/);
  await expect
    .poll(() => new Set(recordings.map((recording) => JSON.parse(recording).steps[0].url)))
    .toEqual(new Set([`${site.url}/module`, `${site.url}/tag`]));
});

test('the recorded spec replays a recording', async () => {
  const form = `<label>Password <input type="password"></label><button onclick="fetch('/in')">Sign in</button>`;
  const site = await serve((_, response) => response.setHeader('content-type', 'text/html').end(form));
  onTestFinished(site.stop);
  const root = createProject(E2E_PROJECT);
  const spec = 'cypress/e2e/shop.cy.js';
  await recordVisit({
    root,
    url: site.url,
    spec,
    async act(page) {
      await Promise.all([page.waitForResponse('**/in'), page.getByRole('button').click()]);
      await page.close();
    },
  });
  writeFiles(root, { [spec]: examplesOf('recording', 'js')[0]! });

  const run = await runLeyland(root, ['run', '--config', `baseUrl=${site.url}`], { env: { CI: undefined } });

  expect(run.verdicts, run.output).toEqual({ shop: 'passed' });
  expect(run.output).toContain('Created 3 new baselines');
});

test('the script opens the runner with its config', async () => {
  const runner = new OpenRunner();
  onTestFinished(() => runner.close());
  await runner.prepare({
    ...COMPONENT_PROJECT,
    'a.cy.js': `it('is 800 wide', () => expect(Cypress.config('viewportWidth')).to.equal(800));`,
  });
  linkLeyland(runner.root);
  // There is no display, so the runner uses the test's browser.
  const script = examplesOf('runner', 'js')[0]!.replace(
    'open({',
    `$& browserEndpoint: '${runner.endpoint}',`,
  );
  runner.save({ 'open.js': script });

  await runner.start(['open.js']);

  expect(await runner.resultsOf(() => runner.choose('a.cy.js'))).toEqual(['a.cy.js  1 passed']);
});
