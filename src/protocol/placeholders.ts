/** What a replay shows in the place of a marked text that the live document holds. */
export const MASKED_TEXT = '\u2022'.repeat(6);

const PLACEHOLDER = /redacted[-_]?\d|^eyJhbGciOiJub25lIiwicmVkYWN0ZWQi/i;

/** Whether a value was put in the place of a secret. Digits that stand for digits cannot be told. */
export function isPlaceholder(value: string): boolean {
  return PLACEHOLDER.test(value);
}

/** `X-CSRF-Token` and `user[csrfToken]` both end in `csrf token`. */
export function wordsOf(name: string): string {
  return name
    .replace(/([a-z\d])([A-Z])/g, '$1 $2')
    .replace(/[^a-zA-Z\d]+/g, ' ')
    .trim()
    .toLowerCase();
}

const SECRET_NAME = new RegExp(
  String.raw`(password|passwd|passphrase|passcode|token|secret|api ?key|credential|jwt|csrf|xsrf|authorization|cookie` +
    String.raw`|\b(pwd|pw|pass|pin|t?otp|cv[cv]|csc|ssn|iban|pan|bearer)` +
    String.raw`|(access|private|secret|auth|licen[cs]e|session|signing|encryption) ?key` +
    String.raw`|(card|cc|account) ?(number|num|no)|credit ?card|(security|verification|recovery|auth|otp|pin|mfa|time) code` +
    String.raw`|code verifier)s?( ?\d| (confirm(ation)?|again|repeat|hash|value|input|field))?$`,
);

/** Whether a field, parameter, header or key of this name holds a secret, whatever its value looks like. */
export function isSecretName(name: string): boolean {
  return SECRET_NAME.test(wordsOf(name));
}
