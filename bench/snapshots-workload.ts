import { PLUGIN_FILES, writeFiles } from './snapshot-tools.ts';

export const TESTS_PER_FILE = 10;

/** A page with a heading and a card, which differs with its number. */
export function pageNumbered(number: number): string {
  const rows = Array.from(
    { length: 4 + (number % 5) },
    (_, row) => `<tr><td>Item ${row + 1}<td>${(number + 3) * (row + 7)}.00`,
  );
  return `<!doctype html><style>
    body { margin: 24px; font: 15px/1.5 sans-serif; background: #f5f6f8 }
    .card { width: 420px; padding: 20px; border: 1px solid #ddd; border-radius: 8px; background: #fff }
    table { width: 100%; margin-bottom: 12px } td { border-bottom: 1px solid #eee }
    button { padding: 8px 16px; border: 0; border-radius: 4px; color: #fff; background: hsl(${number * 7} 60% 40%) }
  </style><h1>Orders</h1><section class="card"><h2>Order ${number}</h2><table>${rows.join('')}</table><button>Pay</button></section>`;
}

/** Each test visits a page and takes one snapshot: of the card, or every fifth time of the viewport. */
export function writeWorkload(folder: string, files: number, baseUrl: string): void {
  const specs: Record<string, string> = {};
  for (let file = 0; file < files; file++) {
    const numbers = Array.from({ length: TESTS_PER_FILE }, (_, test) => file * TESTS_PER_FILE + test);
    const cypress = numbers.map((number) => {
      const snapshot =
        number % 5
          ? `cy.get('.card').matchImageSnapshot()`
          : `cy.matchImageSnapshot({ capture: 'viewport' })`;
      return `it('order ${number}', () => { cy.visit('/${number}'); ${snapshot}; });`;
    });
    const playwright = numbers.map((number) => {
      const subject = number % 5 ? `page.locator('.card')` : 'page';
      return `test('order ${number}', async ({ page }) => { await page.goto('/${number}'); await expect(${subject}).toHaveScreenshot(); });`;
    });
    specs[`cypress/e2e/orders${file}.cy.js`] = cypress.join('\n');
    specs[`playwright/orders${file}.spec.js`] = [
      `const { expect, test } = require('@playwright/test');`,
      ...playwright,
    ].join('\n');
  }
  const use = `{ baseURL: '${baseUrl}', viewport: { width: 1000, height: 660 }, launchOptions: { executablePath: process.env.BROWSER_PATH } }`;
  writeFiles(folder, {
    ...specs,
    ...PLUGIN_FILES,
    'package.json': '{}',
    'leyland.config.js': 'module.exports = { e2e: { supportFile: false } };',
    'playwright.config.js': `module.exports = { testDir: 'playwright', workers: '100%', reporter: 'dot', use: ${use} };`,
  });
}
