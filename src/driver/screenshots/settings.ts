import type { Rectangle, ScreenshotDetails } from '../../protocol/screenshots.ts';
import { inspect } from '../dom/inspect.ts';
import { usageError } from '../errors/command-error.ts';
import { BOOLEAN, type Rule } from '../option-rules.ts';
import { isFunction, isPlainObject } from '../values.ts';

export interface ScreenshotSettings {
  capture: 'fullPage' | 'viewport' | 'runner';
  blackout: string[];
  clip?: Rectangle;
  padding?: number | number[];
  scale: boolean;
  overwrite: boolean;
  disableTimersAndAnimations: boolean;
  screenshotOnRunFailure: boolean;
  onBeforeScreenshot?: ($el: JQuery) => unknown;
  onAfterScreenshot?: ($el: JQuery, details: ScreenshotDetails) => unknown;
}

export const DEFAULT_SETTINGS: ScreenshotSettings = {
  capture: 'fullPage',
  blackout: [],
  scale: false,
  overwrite: false,
  disableTimersAndAnimations: true,
  screenshotOnRunFailure: true,
};

const CALLBACK: Rule = ['a function', isFunction];

const RULES: Record<keyof ScreenshotSettings, Rule> = {
  capture: [
    'one of the following: `fullPage`, `viewport`, or `runner`',
    (value) => value === 'fullPage' || value === 'viewport' || value === 'runner',
  ],
  blackout: [
    'an array of strings',
    (value) => Array.isArray(value) && value.every((item) => typeof item === 'string'),
  ],
  clip: [
    'an object with the keys `{ width, height, x, y }` and number values',
    (value) =>
      isPlainObject(value) &&
      Object.keys(value).toSorted().join() === 'height,width,x,y' &&
      Object.values(value).every(Number.isFinite),
  ],
  padding: [
    'either a number or an array of up to four numbers',
    (value) => {
      const sides = [value].flat();
      return sides.length >= 1 && sides.length <= 4 && sides.every(Number.isFinite);
    },
  ],
  scale: BOOLEAN,
  overwrite: BOOLEAN,
  disableTimersAndAnimations: BOOLEAN,
  screenshotOnRunFailure: BOOLEAN,
  onBeforeScreenshot: CALLBACK,
  onAfterScreenshot: CALLBACK,
};

/** Picks the screenshot settings; plugins pass their own options along with them. */
export function parseSettings(options: unknown, caller: string): Partial<ScreenshotSettings> {
  if (!isPlainObject(options)) {
    throw usageError(`\`${caller}()\` must be called with an object. You passed: \`${inspect(options)}\``);
  }
  const settings: Record<string, unknown> = {};
  for (const [name, [requirement, isMet]] of Object.entries(RULES)) {
    const value = options[name];
    if (value == null || (!value && !isMet(value) && !isMet(true))) continue;
    if (!isMet(value)) {
      throw usageError(
        `\`${caller}()\` \`${name}\` option must be ${requirement}. You passed: \`${inspect(value)}\``,
      );
    }
    settings[name] = value;
  }
  return settings;
}
