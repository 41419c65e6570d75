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
    pattern: /\bCypress\.backend\(\s*(?!\s|['"`](?:task|run:privileged)['"`])/,
    severity: 'problem',
    message: '`Cypress.backend()` is private to Cypress, and runs only tasks here.',
  },
  {
    pattern: /\bCypress\.automation\(\s*['"`](?!remote:debugger:protocol|(?:get|set|clear):cookie)/,
    severity: 'problem',
    message: '`Cypress.automation()` supports only `remote:debugger:protocol` and cookies.',
  },
  {
    pattern: /\bfixture\(\s*['"`][^'"`]*\.coffee['"`]/,
    severity: 'problem',
    message: 'CoffeeScript fixtures are not read.',
  },
  {
    pattern: /\bCypress\.runner\.(?!stop\b)\w/,
    severity: 'problem',
    message: '`Cypress.runner` is private to Cypress, and has only `stop()` here.',
  },
  {
    pattern: /(?:from|require\()\s*['"](?:cypress|@cypress)\/vue2['"]/,
    severity: 'note',
    message: 'Vue 2 is mounted by the adapter that the project has installed, so keep that package.',
  },
  {
    pattern: /\b(?:browser|isBrowser)\b.*['"`]!?electron['"`]/i,
    severity: 'note',
    message: 'The browser is never `electron`, so a test that is only for it is skipped.',
  },
  {
    pattern: /\b(?:it|before|beforeEach|after|afterEach)(?:\.only)?\((?:.*,)?\s*async\b/,
    severity: 'note',
    message:
      'The commands of an `async` test or hook are waited for, and can fail it. Cypress misses their failures.',
  },
  {
    pattern: /\bcy\.wait\(\s*\d[\d_]{3,}\s*\)/,
    severity: 'note',
    message: 'A fixed wait takes as long as in Cypress. Waiting for an alias or an assertion is faster.',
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
