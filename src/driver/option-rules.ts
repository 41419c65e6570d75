import type { BaselineOptions } from '../protocol/visual.ts';

/** What an option must be, in words that follow "must be" and as a check. */
export type Rule = [requirement: string, isMet: (value: unknown) => boolean];

export const BOOLEAN: Rule = ['a boolean', (value) => typeof value === 'boolean'];
export const TEXT: Rule = ['a string', (value) => typeof value === 'string'];

export const BASELINE_RULES: Record<keyof BaselineOptions, Rule> = {
  customSnapshotsDir: TEXT,
  e2eSpecDir: TEXT,
  snapFilenameExtension: TEXT,
  perBrowser: BOOLEAN,
  perPlatform: BOOLEAN,
};
