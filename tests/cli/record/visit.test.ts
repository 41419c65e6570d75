import { cpSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { createProject, E2E_PROJECT, runLeyland } from '../run-leyland.ts';
import { actionsOf, recordVisit, writtenFiles } from './record-visit.ts';
import { SECRETS, serveBackEnd, serveFiles, SHOP } from './shop.ts';

const REPLAYS = Number(process.env.LEYLAND_TEST_REPLAYS ?? 2);
const REPLAYS_IN_A_RUN = 5;
const SPEC = 'cypress/e2e/shop.cy.js';
const NOTE = 'It\'s "fine" `${1}` \\ {enter}\n*/ done';

it(
  'records a visit with a sign-in, replays it with no back end, and catches changes at the right step',
  { timeout: 900_000 },
  async () => {
    const backEnd = await serveBackEnd();
    const files: Record<string, string> = { ...SHOP, '/config.js': `var API = '${backEnd.url}';` };
    const [recorded, current] = [await serveFiles(files), await serveFiles(files)];
    onTestFinished(
      async () => void (await Promise.all([backEnd, recorded, current].map(({ stop }) => stop()))),
    );
    const root = createProject(E2E_PROJECT);

    const recording = await recordVisit({
      root,
      url: recorded.url,
      spec: SPEC,
      async prepare(page) {
        await page.goto(`${recorded.url}/shop.css`);
        await page.evaluate(`localStorage.theme = 'dark'; localStorage.apiKey = '${SECRETS.storedKey}'`);
      },
      async act(page) {
        await page.getByLabel('Email').click();
        await page.keyboard.type('ada@example.org');
        await page.keyboard.press('Tab');
        await page.keyboard.type(SECRETS.password);
        await page.keyboard.press('Enter');
        await page.getByRole('button', { name: 'Add pear' }).waitFor();
        await page.getByLabel('Search').pressSequentially('ap');
        await page.getByRole('button', { name: 'Add pear' }).waitFor({ state: 'detached' });
        await page.getByLabel('Order').selectOption('down');
        await page.locator('li:first-child', { hasText: 'apricot' }).waitFor();
        await page.getByLabel('In stock').check();
        await page.getByRole('button', { name: 'Do nothing' }).click();
        await page.getByRole('button', { name: 'Add apple' }).click();
        await page.getByText('Added at').waitFor();
        await page.getByRole('link', { name: 'Account' }).click();
        await page.getByText('Tax number').waitFor();
        await page.getByLabel('Card number').fill(SECRETS.card);
        await page.getByLabel('Note').pressSequentially(NOTE);
        await page.getByRole('button', { name: 'Save' }).click();
        await page.getByText('Saved').waitFor();
        await page.getByLabel('Note').pressSequentially(' last');
        await page.close();
      },
    });
    expect(recording.exitCode, recording.output).toBe(0);
    expect(actionsOf(root, SPEC)).toEqual([
      `cy.visit('/');`,
      `cy.getByRole('textbox', { name: 'Email' }).type('ada@example.org');`,
      expect.stringMatching(/^cy.findByLabelText\('Password'\).type\('Redacted-\d-value!'\);$/),
      `cy.findByLabelText('Password').type('{enter}');`,
      `cy.getByRole('textbox', { name: 'Search' }).type('ap');`,
      `cy.getByRole('combobox', { name: 'Order' }).select('Dearest first');`,
      `cy.getByRole('checkbox', { name: 'In stock' }).check();`,
      `cy.getByRole('button', { name: 'Do nothing' }).click();`,
      `cy.getByRole('button', { name: 'Add apple' }).click();`,
      `cy.getByRole('link', { name: 'Account' }).click();`,
      expect.stringMatching(
        /^cy.getByRole\('textbox', { name: 'Card number' }\).type\('5590 8172 6354 908\d'\);$/,
      ),
      String.raw`cy.getByRole('textbox', { name: 'Note' }).type('It\'s "fine" ${'`${1}`'} \\ {enter}\n*/ done', { parseSpecialCharSequences: false });`,
      `cy.getByRole('button', { name: 'Save' }).click();`,
      `cy.getByRole('textbox', { name: 'Note' }).type(' last');`,
    ]);

    await Promise.all([backEnd.stop(), recorded.stop()]);
    const replay = (env: NodeJS.ProcessEnv, ...args: string[]) =>
      runLeyland(root, ['run', '--e2e', '--config', `baseUrl=${current.url},trace=on`, ...args], { env });

    const first = await replay({ CI: undefined });
    expect(first.verdicts, first.output).toEqual({ shop: 'passed' });
    expect(first.output).not.toContain('No recording answers');
    const baselines = join(root, 'cypress/snapshots/shop.cy.js');
    const pictures = readdirSync(baselines).filter((name) => name.endsWith('.png'));
    expect(pictures).toHaveLength(13);
    expect(pictures.join()).not.toContain('Do nothing');

    const copies = Array.from({ length: REPLAYS }, (_, index) => `again-${index}.cy.js`);
    for (const copy of copies) {
      cpSync(join(root, SPEC), join(root, 'cypress/e2e', copy));
      cpSync(baselines, join(root, 'cypress/snapshots', copy), { recursive: true });
    }
    const elsewhere = { CI: '1', TZ: 'Asia/Kathmandu', LANG: 'de_DE.UTF-8', LANGUAGE: 'de' };
    while (copies.length > 0) {
      const specs = copies.splice(0, REPLAYS_IN_A_RUN).map((copy) => `cypress/e2e/${copy}`);
      const { results, output } = await replay(elsewhere, '--spec', ...specs);
      expect(
        results?.specs.map(({ tests }) => tests[0]?.state),
        output,
      ).toEqual(specs.map(() => 'passed'));
    }

    files['/shop.css'] = SHOP['/shop.css']!.replace('green', 'teal');
    const restyled = await replay({ CI: '1' }, '--spec', SPEC);
    expect(restyled.exitCode).toBe(1);
    expect(restyled.output).toContain('CypressError: The snapshot "09 click Add apple" differs');

    files['/shop.css'] = SHOP['/shop.css']!;
    files['/account.js'] = SHOP['/account.js']!.replace("$('#save').onclick", "$('#save').ondblclick");
    const broken = await replay({ CI: '1' }, '--spec', SPEC);
    expect(broken.exitCode).toBe(1);
    expect(broken.output).toContain('13 click Save');

    const secrets = [
      ...Object.values(SECRETS),
      ...SECRETS.token.split('.').slice(1),
      SECRETS.card.replaceAll(' ', ''),
    ];
    const leaks = Object.entries(writtenFiles(root)).flatMap(([path, content]) =>
      secrets.filter((secret) => content.includes(secret)).map((secret) => `${secret} in ${path}`),
    );
    expect(leaks).toEqual([]);
    expect(readFileSync(join(root, 'cypress/e2e/shop.har'), 'utf8')).toContain('"theme": "dark"');
  },
);
