import { installDom } from '../../dom/install.ts';
import type { Driver } from '../../driver.ts';
import { addAccessibilityChecks } from './accessibility/check-a11y.ts';
import { addContains } from './contains.ts';
import { addGet } from './get.ts';
import { addIframe } from './iframe.ts';
import { addPageQueries } from './page-queries.ts';
import { addFindBy } from './testing-library/find-by.ts';
import { addGetByRole } from './testing-library/get-by-role.ts';
import { addTraversals } from './traversals.ts';

export function installQueries(driver: Driver): void {
  installDom(driver);
  addGet(driver);
  addContains(driver);
  addTraversals(driver);
  addPageQueries(driver);
  addIframe(driver);
  addFindBy(driver);
  addGetByRole(driver);
  addAccessibilityChecks(driver);
}
