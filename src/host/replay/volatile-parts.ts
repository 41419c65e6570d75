import { isPlaceholder, isSecretName, MASKED_TEXT, wordsOf } from '../../protocol/placeholders.ts';
import type { Provenance } from './provenance.ts';

const UUID = /[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}/gi;
const DATE_TIME = /\d{4}-\d\d-\d\d[T ]\d\d:\d\d(:\d\d(\.\d+)?)?(Z|[+ -]\d\d:?\d\d)?/g;
/** As a date's `toString`, `toUTCString` and `toLocaleString` write it. */
const WRITTEN_TIME =
  /(\w{3},? (\d\d \w{3}|\w{3} \d\d) \d{4}|\d{1,4}[./]\d\d?[./]\d{1,4},?) \d\d?:\d\d:\d\d(\s[AP]M| GMT([+ -]\d{4})?( \([^)]*\))?)?/g;
const EPOCH_TIME = /(?<![\d.])[1-3]\d{9}(\d{3})?(\.\d+)?(?!\d)/g;
const RANDOM_FRACTION = /\b0\.\d{9,}/g;
/** Digits and letters in turn, or upper and lower case, as no word has them. */
const RANDOM_WORD =
  /^(?=[\w-]{10,}$)(?![A-Za-z][a-z]+([A-Z][a-z]+)+$)((\D*\d+[a-z]){2}|(.*?[a-z][A-Z\d]){4})/;

const VOLATILE_NAME =
  /^(|t|ts|r|v|cb|dc|rsc|rnd|rand|random|now|time|stamp|bust(er)?)$|(timestamp|nonce|cache ?bust(er)?|no ?cache|(request|trace|span|correlation|mutation) id|idempotency key|elapsed( ms)?)$/;
/** These names are volatile only with a value that holds a digit: `t=books` is not. */
const SHORT_NAME = /^(t|r|v|time)$/;

/** A random number or the time after `toString(36)`, which may hold no digit at all. */
const BASE_36 = /^[a-z\d]{5,13}$/;

/** These say which operation is meant, however random they look. */
const OPERATION_NAME = /\b(operation name|sha256 hash|(query|document|doc|operation) id)$/;

function nameOf(path: string): string {
  return path.slice(path.lastIndexOf('.') + 1).replace(/\[\d+\]/g, '');
}

/** Whether a field may have any value, or be left out. */
export function isVolatileField(path: string, value: string): boolean {
  // Some apps append a bare timestamp or random number.
  if (value === '' && /^url\.(\d{10,}|0\.\d+)$/.test(path)) return true;
  const words = wordsOf(nameOf(path));
  if (words === 'v') return /^\d{10,}$/.test(value);
  if (SHORT_NAME.test(words)) return /^[\d.]+$/.test(value) || RANDOM_WORD.test(value);
  return VOLATILE_NAME.test(words);
}

function withoutVolatileParts(value: string, mayHoldTime: boolean): string {
  const text = value
    .replace(/https?:\/\/[^/\s]+/g, '(origin)')
    .replace(UUID, '(id)')
    .replace(DATE_TIME, '(time)')
    .replace(WRITTEN_TIME, '(time)')
    .replace(RANDOM_FRACTION, '(random)');
  if (RANDOM_WORD.test(text)) return '(id)';
  return mayHoldTime ? text.replace(EPOCH_TIME, '(time)') : text;
}

export function isSameField(path: string, recorded: string, actual: string, provenance: Provenance): boolean {
  if (recorded === actual || isPlaceholder(recorded) || actual === MASKED_TEXT) return true;
  if (isVolatileField(path, recorded) && isVolatileField(path, actual)) return true;
  if (isSecretName(nameOf(path)) && /^[\d\s/-]+$/.test(recorded)) return true;
  const words = wordsOf(nameOf(path));
  if (OPERATION_NAME.test(words)) return false;
  const both = [recorded, actual];
  if (
    /^[tr]$/.test(words) &&
    both.every((value) => BASE_36.test(value)) &&
    both.some((value) => /\d[a-z]|[a-z]\d/.test(value))
  )
    return true;
  const mayHoldTime = !/\bids?$/.test(words);
  const shape = withoutVolatileParts(recorded, mayHoldTime);
  if (shape !== withoutVolatileParts(actual, mayHoldTime)) return false;
  return !shape.includes('(id)') || !provenance.cameFromServer(recorded);
}

/** An id in a path names one thing among many, so it may differ only if the page itself made it up. */
export function isSameSegment(recorded: string, actual: string, provenance: Provenance): boolean {
  if (recorded === actual || isPlaceholder(recorded)) return true;
  const shape = withoutVolatileParts(recorded, false);
  if (shape !== withoutVolatileParts(actual, false)) return false;
  return (
    !shape.includes('(id)') || (provenance.wasSentAsNew(recorded) && !provenance.cameFromServer(recorded))
  );
}
