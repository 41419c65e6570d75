/** The consonants that can open a syllable, a vowel, and no run of five consonants after it. */
const WORD =
  /^(?:[bcfgps]l|[bcdfgptw]r|[cpstw]hr?|s[ckmnptw][hlr]?|tw|[b-df-hj-np-tv-z])?[aeiouy](?![a-z]*[^aeiouy]{5})[a-z]*$/i;

/** Letters that words do not put together. */
const UNSPEAKABLE =
  /q[^u]|[jvz][^aeiouyzb]|[^aeiouybdn]j|[^aeiouyznt]z|[^aeiouyn]x|[aeiou]{4}|[^aeiouysth]{4}/i;

/** Splits `isOpen2` into `is` and `Open`. */
function letterRuns(text: string): string[] {
  return text.match(/[A-Z]?[a-z]+|[A-Z]/g) ?? [];
}

const isWord = (run: string): boolean => run.length > 1 && WORD.test(run) && !UNSPEAKABLE.test(run);

/** For a place where a hash is likely: anything but words in camel case, such as `isOpen`, is one. */
export function mayBeHash(text: string): boolean {
  return /\d/.test(text) || !letterRuns(text).every(isWord);
}

/** For a place where a name is likely: `k3j5h2x9` is a hash, while `line1col2` and `h1heading` are not. */
export function isSurelyHash(text: string): boolean {
  if (text.length < 6 || !/\d/.test(text)) return false;
  const strangeRuns = letterRuns(text).filter((run) => !isWord(run));
  return strangeRuns.length > 1 || strangeRuns.some((run) => run.length > 3);
}
