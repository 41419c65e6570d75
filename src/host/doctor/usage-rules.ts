export interface UsageRule {
  pattern: RegExp;
  /** `problem`: the tests that use it will fail. */
  severity: 'problem' | 'note';
  message: string;
}

/** What specs and support files may use that Leyland lacks or does differently. */
export const USAGE_RULES: UsageRule[] = [
  { pattern: /\bcy\s*\.prompt\(/, severity: 'problem', message: '`cy.prompt()` needs Cypress Cloud.' },
  {
    pattern: /\bfixture\(\s*['"`][^'"`]*\.coffee['"`]/,
    severity: 'problem',
    message: 'CoffeeScript fixtures are not read.',
  },
];
