import { distance } from 'fastest-levenshtein';
import type {
  BaselineOptions,
  ColorScheme,
  ComparisonOptions,
  DiffOutputOptions,
} from '../../protocol/visual.ts';
import type { Driver } from '../driver.ts';
import { usageError } from '../errors/command-error.ts';
import { BASELINE_RULES, BOOLEAN, type Rule, TEXT } from '../option-rules.ts';
import type { ScreenshotSettings } from '../screenshots/settings.ts';
import { isObject, isPlainObject } from '../values.ts';
import type { Toolkit } from './toolkit.ts';

export type Viewport = string | [width: number, height: number] | { width: number; height: number };

/** A selector, an element, or a jQuery object. */
export type Mask = string | Element | ArrayLike<Element>;

interface OwnOptions extends BaselineOptions, ComparisonOptions, DiffOutputOptions {
  mask?: Mask | Mask[];
  viewports?: Viewport[];
  colorSchemes?: ColorScheme[];
  /** Whether the pointer stays where it is. By default it does after a command that hovers. */
  hover?: boolean;
  waitForRequests?: boolean;
  updatePassedSnapshot?: boolean;
  /** Only asks whether the page matches: a difference is neither written, reported nor thrown. */
  dryRun?: boolean;
  timeout?: number;
  log?: boolean;
}

export type SnapshotOptions = OwnOptions & ScreenshotSettings;

const oneOf = (...choices: string[]): Rule => [
  choices.map((choice) => `\`${choice}\``).join(' or '),
  (value) => choices.includes(value as string),
];
const listOf =
  (isItem: Rule[1]): Rule[1] =>
  (value) =>
    Array.isArray(value) && value.length > 0 && value.every(isItem);
const isLength = (value: unknown): boolean => Number.isInteger(value) && (value as number) > 0;
const isViewport = (value: unknown): boolean =>
  typeof value === 'string' ||
  (Array.isArray(value)
    ? value.length === 2 && value.every(isLength)
    : isObject(value) && isLength(value.width) && isLength(value.height));
const isMask = (value: unknown): boolean =>
  typeof value === 'string' ||
  (isObject(value) && ('nodeType' in value || 'length' in value) && !('chainerId' in value));

const AMOUNT: Rule = ['a number that is not negative', (value) => typeof value === 'number' && value >= 0];

const RULES: Record<keyof OwnOptions, Rule> = {
  ...BASELINE_RULES,
  mode: oneOf('pixels', 'layout'),
  layoutTolerance: AMOUNT,
  failureThreshold: AMOUNT,
  failureThresholdType: oneOf('pixel', 'percent'),
  comparisonMethod: oneOf('pixelmatch', 'ssim'),
  customDiffConfig: ['an object', isPlainObject],
  blur: AMOUNT,
  allowSizeMismatch: BOOLEAN,
  customDiffDir: TEXT,
  diffFilenameExtension: TEXT,
  diffDirection: oneOf('horizontal', 'vertical'),
  onlyDiff: BOOLEAN,
  storeReceivedOnFailure: BOOLEAN,
  customReceivedDir: TEXT,
  customReceivedPostfix: TEXT,
  mask: ['a selector, an element or an array of them', (value) => [value].flat().every(isMask)],
  viewports: ['an array of presets or of `[width, height]`', listOf(isViewport)],
  colorSchemes: ['an array of `light` and `dark`', listOf(oneOf('light', 'dark')[1])],
  hover: BOOLEAN,
  waitForRequests: BOOLEAN,
  updatePassedSnapshot: BOOLEAN,
  dryRun: BOOLEAN,
  timeout: AMOUNT,
  log: BOOLEAN,
};

/** The plugin takes these, and they change nothing in it either. */
const WITHOUT_EFFECT = [
  'isDeleteScreenshot',
  'runInProcess',
  'noColors',
  'dumpDiffToConsole',
  'dumpInlineDiffToConsole',
  'customSnapshotIdentifier',
];

const SCREENSHOT_OPTIONS = ['clip', 'padding', 'onBeforeScreenshot', 'onAfterScreenshot'];

function show(value: unknown): string {
  try {
    return JSON.stringify(value) ?? String(value);
  } catch {
    return typeof value;
  }
}

function check(driver: Driver, options: Record<string, unknown>, known: string[]): void {
  for (const [name, value] of Object.entries(options)) {
    const [requirement, isMet] = Object.hasOwn(RULES, name) ? RULES[name as keyof OwnOptions] : [];
    if (value != null && isMet?.(value) === false) {
      throw usageError(
        `\`cy.matchImageSnapshot()\` \`${name}\` option must be ${requirement}. You passed: \`${show(value)}\``,
      );
    }
    if (known.includes(name)) continue;
    const similar = known.find((other) => distance(name, other) <= 2);
    driver.warn(
      `\`cy.matchImageSnapshot()\` ignores the option \`${name}\`.${similar ? ` Did you mean \`${similar}\`?` : ''}`,
    );
  }
}

/** The call's options override the `imageSnapshot` config key, which overrides `Cypress.Screenshot.defaults`. */
export function parseArguments(
  driver: Driver,
  { parseSettings }: Toolkit,
  [first, second]: unknown[],
): { name?: string; options: SnapshotOptions } {
  const [name, given] = isPlainObject(first) ? [undefined, first] : [first ?? undefined, second];
  if (name !== undefined && typeof name !== 'string' && typeof name !== 'number')
    throw usageError(`\`cy.matchImageSnapshot()\` takes a string as its name. You passed: \`${show(name)}\``);
  const layers = [driver.config.get('imageSnapshot') ?? {}, given ?? {}].map((layer) => {
    if (isPlainObject(layer)) return Object.entries(layer).filter(([, value]) => value !== undefined);
    throw usageError(
      `The options of \`cy.matchImageSnapshot()\` must be an object. You passed: \`${show(layer)}\``,
    );
  });
  const options = Object.fromEntries(layers.flat());

  const defaults = (driver.Cypress.Screenshot as { getConfig(): ScreenshotSettings }).getConfig();
  check(driver, options, [
    ...Object.keys({ ...RULES, ...defaults }),
    ...SCREENSHOT_OPTIONS,
    ...WITHOUT_EFFECT,
  ]);
  const own = Object.entries(options).filter(([key, value]) => Object.hasOwn(RULES, key) && value !== null);
  return {
    name: String(name ?? '') || undefined,
    options: { ...defaults, ...parseSettings(options, 'cy.matchImageSnapshot'), ...Object.fromEntries(own) },
  };
}
