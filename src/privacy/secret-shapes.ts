import { isSecretName, wordsOf } from '../protocol/placeholders.ts';

export const JWT = /\beyJ[\w-]{4,}\.[\w-]{2,}\.[\w-]*/g;

/** Secrets that can be told wherever they stand: keys with a vendor's prefix, and private keys. */
export const KNOWN_KEY =
  /\b((sk|pk|rk|tok|key|api)[_-](live|test|proj)[_-]|(sk|tok|token|secret|sess|gh[pousr]|github_pat|glpat|xox[abprs]|whsec)[_-](?=[\w-]*\d)|AKIA|AIza|ya29\.)[\w-]{8,}|-----BEGIN [A-Z ]*PRIVATE KEY-----[^]*?-----END [A-Z ]*-----/g;

export const CARD_NUMBER = /(?<![\w.-])(?:[3-6]\d|2[2-7])\d\d(?:[ -]?\d){11,12}(?![\w-]|\.\d)/g;

/** A long word that is no part of a path or a file's name. */
export const LONG_WORD = /(?<![\w/.,+-])[\w+-][\w+/-]{23,511}={0,2}(?![\w/+-]|\.\w)/g;

const PUBLIC_NAME =
  /\b(ids?|uuid|guid|sha\d*|hash|etag|checksum|digest|commit|cursor|slug|version|revision|class(name)?)$/;
/** Only some values under these names are secrets. */
const DOUBTFUL_NAME =
  /\b(session( ?id)?|sessid|sid|auth|key|code|signature|sig|ticket|access|refresh)$|sessid$/;
const TRIVIAL =
  /^(true|false|null|undefined|yes|no|on|off|none|light|dark|\d{1,2}|[a-z]{2}([-_][A-Z]{2})?|\*+)$/;

export function passesLuhn(digits: string): boolean {
  const sum = [...digits].reverse().reduce((total, digit, place) => {
    const value = Number(digit) * (place % 2 === 1 ? 2 : 1);
    return total + (value > 9 ? value - 9 : value);
  }, 0);
  return sum % 10 === 0;
}

/** Whether some stretch mixes digits and letters, or cases, as no word or slug does. */
export function looksRandom(word: string): boolean {
  return word.split(/[-_]/).some((part) => {
    const changes = part.match(/\d[a-zA-Z]|[a-z][A-Z]{2}/g)?.length ?? 0;
    return part.length >= 16 && changes >= 3;
  });
}

/** A flag or a small setting, which hides nothing and which the app needs as it is. */
export function isTrivial(value: string): boolean {
  return value === '' || TRIVIAL.test(value);
}

/** Whether values of this name identify things and do not unlock them, however random they look. */
export function isPublicName(name: string): boolean {
  const words = wordsOf(name);
  return PUBLIC_NAME.test(words) && !DOUBTFUL_NAME.test(words);
}

export function isSecretByName(name: string, value: string): boolean {
  if (isTrivial(value)) return false;
  if (isSecretName(name)) return true;
  const words = wordsOf(name);
  if (!DOUBTFUL_NAME.test(words) || !/^\S{8,}$/.test(value) || /^(https?:)?\//.test(value)) return false;
  return /(key|code)$/.test(words) ? value.length >= 16 && /\d/.test(value) : /[\d_-]|[a-z][A-Z]/.test(value);
}

/** As a translation or an error message has under a name like `password`. */
export function isWording(value: string): boolean {
  return (
    /^\p{Lu}\p{Ll}*[ ,].*\p{L}|^\p{Lo}/u.test(value) ||
    (/^\p{L}+$/u.test(value) && /^(password|token|secret|pin|cv[cv])s?$/i.test(value))
  );
}
