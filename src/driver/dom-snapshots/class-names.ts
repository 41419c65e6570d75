import { isSurelyHash, mayBeHash } from './looks-random.ts';

/** A class name with its generated part cut out. */
export interface GeneratedClass {
  before: string;
  after: string;
}

interface Scheme {
  /** Captures the generated part as `hash`, with indices. */
  pattern: RegExp;
  /** Set where a name that a person wrote could match as well. */
  isHash?: (hash: string) => boolean;
}

/** Compilers add these to whichever elements have styles, so they say nothing about the markup. */
const SCOPES: Scheme[] = [
  { pattern: /^(?:svelte|astro)-(?<hash>[a-z\d]{4,8})$/di, isHash: mayBeHash },
  { pattern: /^s-(?<hash>[\w-]{12})$/d, isHash: (hash) => /[A-Z]/.test(hash) && mayBeHash(hash) },
  { pattern: /^jsx-(?<hash>\d{6,}|[\da-f]{12,})$/d },
  { pattern: /^ng-tns-(?<hash>c[\d-]+)$/d },
];

const hasCapitalAndHash = (hash: string): boolean => /[A-Z]/.test(hash) && mayBeHash(hash);

const HASHED: Scheme[] = [
  // CSS modules by Vite: _title_1x2y3_12
  { pattern: /^_.+?_(?<hash>[a-z\d]{5}_\d+)$/d },
  { pattern: /^_.+_(?<hash>[a-z\d]{5,8})$/d, isHash: (hash) => /\d/.test(hash) },
  // By Turbopack: card-module__E0kJGG__title
  { pattern: /^.+-module(?:-s?css-module)?__(?<hash>[\w-]{6})__(?!(?<=___)[\w+-]{5}$).+$/d },
  // By webpack: Card_title__3xK9a, card-module__title___3xK9a, Card__title--3xK9a
  { pattern: /^[A-Z][^_]*_[^_].*?__(?<hash>[\w+-]{5})$/d },
  { pattern: /^.+?___(?<hash>[\w+-]{5,8})$/d },
  {
    pattern: /^[^_]+_[^_].*?__(?<hash>[\w+-]{5,9})$/d,
    isHash: (hash) => mayBeHash(hash.replace(/(?<=^[a-z]+)\d$/, '')),
  },
  { pattern: /^.+?(?:__|--|_)(?<hash>[\w+-]{5})$/d, isHash: hasCapitalAndHash },
  {
    pattern: /^.+(?:__|--|_)(?<hash>[a-zA-Z\d]{5,8})$/d,
    isHash: (hash) => /\d[a-z]+\d|[a-z]\d+[a-z]{1,2}$/i.test(hash) && !/^\d+x\d+$/.test(hash),
  },
  // Emotion, and so MUI and Chakra: css-1q2w3e-MuiButton-root, e1abc2de0
  { pattern: /^(?:css|emotion|tss)-(?<hash>[a-z\d]{5,8})(?:-.+)?$/d, isHash: mayBeHash },
  {
    pattern: /^(?:mui|css-dev-only-do-not-override)-(?<hash>[a-z\d]{5,8})(?:-.+)?$/d,
    isHash: (hash) => /\d/.test(hash),
  },
  {
    pattern: /^e(?<hash>[a-z\d]{5,7}\d{1,2})$/d,
    isHash: (hash) => mayBeHash(`e${hash}`.replace(/\d+$/, '')),
  },
  // styled-components: sc-bdVaJa, Card__Title-sc-1a2b3c-0
  {
    pattern: /^sc-(?<hash>[a-zA-Z\d]{5,8}(?:-\d+)?)$/d,
    isHash: (hash) => /[A-Z]/.test(hash) || mayBeHash(hash),
  },
  { pattern: /^.+-sc-(?<hash>[a-z\d]{5,8}-\d+)$/d },
  // JSS and goober
  { pattern: /^(?:jss|go(?=\d{6})|makeStyles-\w+-|Private\w+-\w+-)(?<hash>\d+)$/d },
  // The default of css-loader, which keeps nothing of the name.
  {
    pattern: /^(?<hash>[\w-]{20,23})$/d,
    isHash: (hash) => /[A-Z]/.test(hash) && hash.split(/[-_]/).some(isSurelyHash),
  },
];

/** What a style library is known to have written is a hash, even if it happens to read like a word. */
const PROVEN_BY_SHEET = {
  emotion: /^[a-z-]+?-(?<hash>[a-z\d]{1,7})(?:-.+)?$/d,
  styled: /^(?<hash>[a-zA-Z-]{4,8})$/d,
};

const STYLED_COMPONENT_ID = /(?:^|-)sc-/;

function cut(name: string, { pattern, isHash }: Scheme): GeneratedClass | undefined {
  const [start, end] = pattern.exec(name)?.indices?.groups?.hash ?? [];
  if (start === undefined || isHash?.(name.slice(start, end)) === false) return undefined;
  return { before: name.slice(0, start), after: name.slice(end) };
}

/** The classes that style libraries have defined in the page. */
export interface LibraryClasses {
  emotion: ReadonlySet<string>;
  styled: ReadonlySet<string>;
}

export function isScopingClass(name: string): boolean {
  return SCOPES.some((scheme) => cut(name, scheme));
}

/** @param earlier The element's classes before this one. */
export function findGeneratedPart(
  name: string,
  earlier: string[],
  library: LibraryClasses,
): GeneratedClass | undefined {
  if (library.emotion.has(name)) return cut(name, { pattern: PROVEN_BY_SHEET.emotion });
  // The class with a styled component's rules is bare letters, and follows the component's own.
  if (earlier.some((other) => STYLED_COMPONENT_ID.test(other))) {
    const isHash = (): boolean =>
      library.styled.has(name) || (/^[a-z]{5,7}$/i.test(name) && hasCapitalAndHash(name));
    const styled = cut(name, { pattern: PROVEN_BY_SHEET.styled, isHash });
    if (styled) return styled;
  }
  for (const scheme of HASHED) {
    const generated = cut(name, scheme);
    if (generated) return generated;
  }
  return undefined;
}
