export interface UsageRule {
  /** Tried on each line. */
  pattern: RegExp;
  /** `problem`: the tests that use it will fail. */
  severity: 'problem' | 'note';
  message: string;
}

/** What specs and support files may use that Leyland lacks or does differently. */
export const USAGE_RULES: UsageRule[] = [
  { pattern: /\bcy\.prompt\(/, severity: 'problem', message: '`cy.prompt()` needs Cypress Cloud.' },
  {
    pattern: /\bCypress\.backend\(/,
    severity: 'problem',
    message: '`Cypress.backend()` is private to Cypress.',
  },
  {
    pattern: /\bCypress\.automation\(\s*['"`](?!remote:debugger:protocol)/,
    severity: 'problem',
    message: '`Cypress.automation()` supports only `remote:debugger:protocol`.',
  },
  {
    pattern: /\bfixture\(\s*['"`][^'"`]*\.coffee['"`]/,
    severity: 'problem',
    message: 'CoffeeScript fixtures are not read.',
  },
  {
    pattern: /\bCypress\.Cookies\.debug\(/,
    severity: 'note',
    message: '`Cypress.Cookies.debug()` has no effect.',
  },
  {
    pattern: /\b(?:top|parent)\.document\b/,
    severity: 'note',
    message:
      "The top page holds none of Cypress's runner: code that looks for its elements will not find them.",
  },
];
