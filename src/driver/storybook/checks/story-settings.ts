import { usageError } from '../../errors/command-error.ts';
import type { Rule } from '../../option-rules.ts';
import { isPlainObject } from '../../values.ts';
import type { Values } from '../internals.ts';
import { valuesOf, type ViewportChoice } from './viewports.ts';

/** What a story's tags and parameters ask of its test. */
export interface StorySettings {
  skip: boolean;
  /** Options for `cy.matchImageSnapshot()`, or false for no snapshot. */
  snapshot: Values | false;
  mask: string[];
  viewports: ViewportChoice[];
  themes: string[];
  /** Sets of globals, by name. */
  modes: Record<string, Values>;
  /** Milliseconds to wait before the snapshot. */
  delay: number;
  timeout?: number;
  ignoresUnhandledErrors: boolean;
}

const isText = (value: unknown): boolean => typeof value === 'string' && value !== '';
const isPositive = (value: unknown): boolean => typeof value === 'number' && value > 0;
const isViewport = (value: unknown): boolean =>
  isText(value) || isPositive(value) || (isPlainObject(value) && isPositive(value.width));
const listOf = <Item>(value: unknown): Item[] => [value ?? []].flat() as Item[];

const RULES: Record<string, Rule> = {
  skip: ['true or false', (value) => typeof value === 'boolean'],
  snapshot: [
    'true, false or the options of `cy.matchImageSnapshot()`',
    (value) => typeof value === 'boolean' || isPlainObject(value),
  ],
  mask: ['a list of selectors', (value) => listOf(value).every(isText)],
  viewports: ['a list of names, widths or `{ width, height }`', (value) => listOf(value).every(isViewport)],
  themes: ['a list of names', (value) => listOf(value).every(isText)],
  modes: [
    'an object that holds globals under each name',
    (value) => isPlainObject(value) && Object.values(value).every(isPlainObject),
  ],
  delay: ['a number of milliseconds', (value) => value === 0 || isPositive(value)],
  timeout: ['a number of milliseconds', isPositive],
};

const CHROMATIC_MASKS = ['[data-chromatic="ignore"]', '.chromatic-ignore'];

function ownParameters({ leyland = {} }: Values): Values {
  if (!isPlainObject(leyland)) throw usageError('`parameters.leyland` must be an object.');
  for (const [key, value] of Object.entries(leyland)) {
    if (!Object.hasOwn(RULES, key)) {
      throw usageError(
        `\`parameters.leyland\` has no \`${key}\`. It takes ${Object.keys(RULES).join(', ')}.`,
      );
    }
    const [expected, isValid] = RULES[key]!;
    if (value !== undefined && !isValid(value))
      throw usageError(`\`parameters.leyland.${key}\` must be ${expected}.`);
  }
  return leyland;
}

/** The values of tags such as `theme:dark`; undefined without any. */
function tagged(tags: string[], kind: string): string[] | undefined {
  const values = tags.filter((tag) => tag.startsWith(`${kind}:`)).map((tag) => tag.slice(kind.length + 1));
  return values.length > 0 ? values : undefined;
}

/** A tag comes first, then `parameters.leyland`, then what the story already says to Chromatic. */
export function settingsOf(parameters: Values, tags: string[]): StorySettings {
  const own = ownParameters(parameters);
  const chromatic = valuesOf(parameters.chromatic);
  const snapshot = own.snapshot ?? !(chromatic.disableSnapshot || chromatic.disable);
  const modes = Object.entries(valuesOf(own.modes ?? chromatic.modes)).map(
    ([name, globals]) => [name, valuesOf(globals)] as const,
  );
  return {
    skip: own.skip === true,
    snapshot: snapshot !== false && !tags.includes('no-snapshot') && valuesOf(snapshot),
    mask: [...listOf<string>(own.mask), ...listOf<string>(chromatic.ignoreSelectors), ...CHROMATIC_MASKS],
    viewports: tagged(tags, 'viewport') ?? listOf(own.viewports ?? chromatic.viewports),
    themes: tagged(tags, 'theme') ?? listOf(own.themes),
    modes: Object.fromEntries(modes.filter(([, globals]) => !globals.disable)),
    delay: Number(own.delay ?? chromatic.delay) || 0,
    timeout: own.timeout as number | undefined,
    ignoresUnhandledErrors: valuesOf(parameters.test).dangerouslyIgnoreUnhandledErrors === true,
  };
}
