import { join } from 'node:path';
import type { SpecFile } from '../../protocol/spec.ts';
import { messageOf, UserError } from '../errors/user-error.ts';
import { readJsonSync } from '../files/read-text.ts';
import { writeWhole } from '../files/write-whole.ts';
import type { SpecResult } from '../results/run-result.ts';

/** Milliseconds, by the spec's path from the project root. */
export type Timings = Record<string, number>;

const TIMINGS_VERSION = 1;

export async function readTimings(file: string): Promise<Timings> {
  try {
    const { version, specs } = readJsonSync(file) as {
      version?: number;
      specs?: Timings;
    };
    if (version !== TIMINGS_VERSION)
      throw new Error(`its version is ${JSON.stringify(version)}, not ${TIMINGS_VERSION}`);
    if (!specs || !Object.values(specs).every((ms) => Number.isFinite(ms) && ms >= 0)) {
      throw new Error('its `specs` are not durations');
    }
    return specs;
  } catch (error) {
    throw new UserError(
      `Cannot read timings from ${file}: ${messageOf(error)}. Give a copy of .leyland/timings.json.`,
    );
  }
}

/** Those of earlier runs on this machine, if any. */
export function savedTimings(outputFolder: string): Promise<Timings> {
  return readTimings(join(outputFolder, 'timings.json')).catch(() => ({}));
}

/** Keeps the timings of specs that did not run, or were cut short. Never rejects, since timings only save time. */
export async function saveTimings(outputFolder: string, results: SpecResult[]): Promise<void> {
  const specs = await savedTimings(outputFolder);
  for (const { spec, duration, error, tests } of results) {
    if (!error && !tests.some(({ state }) => state === 'skipped'))
      specs[spec.relative] = Math.round(duration);
  }
  const text = `${JSON.stringify({ version: TIMINGS_VERSION, specs }, null, 2)}\n`;
  await writeWhole(join(outputFolder, 'timings.json'), text).catch(() => {});
}

/** A spec without a timing counts as an average one. Ties go by path, the same way in every locale. */
export function longestFirst(specs: SpecFile[], timings: Timings): { spec: SpecFile; duration: number }[] {
  const durations = new Map(Object.entries(timings));
  const known = specs.flatMap(({ relative }) => durations.get(relative) ?? []);
  const average = Math.round(known.reduce((sum, ms) => sum + ms, 0) / known.length) || 1;
  return specs
    .map((spec) => ({ spec, duration: Math.max(1, durations.get(spec.relative) ?? average) }))
    .sort((a, b) => b.duration - a.duration || (a.spec.relative < b.spec.relative ? -1 : 1));
}
