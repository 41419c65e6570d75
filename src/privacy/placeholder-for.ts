import { passesLuhn } from './secret-shapes.ts';

const DIGITS = '9081726354';

/** Dates, times and their parts, which must stay possible: an expiry in the future, a birthday in the past. */
const DATE_PARTS: [shape: RegExp, digits: string][] = [
  [/^\d\d ?\/ ?\d\d$/, '1139'],
  [/^\d\d ?\/ ?\d{4}$/, '112039'],
  [/^20[2-4]\d(-\d\d)?$/, '203911'],
  [/^\d{4}-\d\d-\d\d(T[\d:]+)?$/, '19901111111111'],
  [/^\d\d?(:\d\d){0,2}$/, '1'],
];

function withDigits(shape: string, digits: string): string {
  let next = 0;
  return shape.replace(/\d/g, () => digits[next++ % digits.length]!);
}

/** Of the same brand and length, with a check digit that fits, so that the form still takes it. */
function cardLike(digits: string): string {
  const start =
    (digits.startsWith('4') ? '40' : digits.slice(0, 2)) + DIGITS.repeat(2).slice(0, digits.length - 3);
  return [...DIGITS].map((check) => start + check).find(passesLuhn)!;
}

/** A stand-in that the app's own checks accept as they did the secret. */
export function placeholderFor(secret: string, number: number): string {
  const fixed = DATE_PARTS.find(([shape]) => shape.test(secret));
  if (fixed) return withDigits(secret, fixed[1]);
  if (/^[+(]?\d[\d ().,-]*$/.test(secret)) {
    const digits = secret.replace(/\D/g, '');
    return withDigits(secret, digits.length >= 13 && digits.length <= 19 ? cardLike(digits) : DIGITS);
  }
  if (/^[^\s@]+@[^\s@]+\.[a-z]+$/i.test(secret)) return `redacted-${number}@example.com`;
  // Rules for passwords ask for length, both cases, a digit and a sign.
  return `Redacted-${number}-value${/[^\w\s.-]/.test(secret) && secret.length < 24 ? '!' : ''}`;
}
