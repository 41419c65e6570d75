import { expect, test } from 'vitest';
import { codeFrame } from '../../src/host/errors/code-frame.ts';
import { redactSource } from '../../src/host/errors/redact-source.ts';
import { HIDDEN_TEXT, Secrets } from '../../src/protocol/secrets.ts';

test.each([
  `cy.get('#code').type('TEXT', { log: false });`,
  `cy.get('#code').type("TEXT",{delay:0,log:false});`,
  "cy.get('#code').type(\r\n  `TEXT`,\r\n  { 'log': false },\r\n);",
  `cy.get('input[type=password]').type('TEXT');`,
  `cy.findByLabelText('Password')\n  .should('be.visible')\n  .clear()\n  .type('TEXT');`,
])('a text that is never typed is hidden in %j', (source) => {
  expect(redactSource(source.replace('TEXT', 'k3y (9)'), new Secrets())).toBe(
    source.replace('TEXT', HIDDEN_TEXT),
  );
});

test.each([
  `cy.get('#name').type('Ada', { log: true }); cy.get('p', { log: false });`,
  `cy.get('#password').clear(); cy.get('#name').type('Ada');`,
  `it('asks for the password', () => cy.get('#name').type('Ada'));`,
])('other texts stay in %j', (source) => {
  expect(redactSource(source, new Secrets())).toBe(source);
});

test('a code frame holds no part of a secret at which a line is cut, and keeps its caret in place', () => {
  const secrets = new Secrets();
  const token = 'token-'.repeat(30);
  secrets.add({ text: token });
  const source = `use('${token}').fail();`;
  expect(codeFrame(source, 1, source.indexOf('fail') + 1, (text) => redactSource(text, secrets))).toBe(
    `> 1 | use('${HIDDEN_TEXT}').fail();\n    |                 ^`,
  );
});
