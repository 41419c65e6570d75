import { type Case, pageOf } from './case.ts';

/** A spec with one test for each case, which Cypress with the plugin can run as well. */
export function specOf(cases: Case[], version: 'before' | 'after', options: object = {}): string {
  const tests = cases.map((example, index) => {
    const { name, subject = '.card', blackout } = example;
    const chain = typeof subject === 'string' ? `cy.get(${JSON.stringify(subject)})` : 'cy';
    const all = { ...(typeof subject === 'string' ? {} : subject), blackout, ...options };
    return `it(${JSON.stringify(`${index} ${name}`)}, () => {
      cy.visit('/${version}/${index}');
      ${pageOf(example, version).steps ?? ''};
      ${chain}.matchImageSnapshot(${JSON.stringify(all)});
    });`;
  });
  return tests.join('\n');
}
