import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../host/errors/user-error.ts';
import { readJsonSync } from '../host/files/read-text.ts';
import { isRecord } from '../host/json-values.ts';
import { checkConditions, ensureKnownVersion, expectField, ShapeError } from '../host/replay/check-shape.ts';
import { toHarEntry } from '../host/replay/read-har.ts';
import { redactRecording } from '../privacy/redact-recording.ts';
import { Secrets } from '../privacy/secrets.ts';
import { type Recording, RECORDING_FORMAT, RECORDING_VERSION } from '../protocol/recording.ts';
import { checkStep } from './check-step.ts';

export interface RecordingFile {
  file: string;
  recording: Recording;
}

function toRecording(json: unknown, file: string): Recording {
  if (isRecord(json) && 'log' in json) throw new ShapeError('it is a HAR, which `cy.replayHar()` takes');
  if (!isRecord(json) || json.format !== RECORDING_FORMAT)
    throw new ShapeError(`its format is not "${RECORDING_FORMAT}"`);
  const version = expectField(json.version, 'number', 'version');
  ensureKnownVersion(file, version, RECORDING_VERSION);
  const steps = expectField(json.steps, 'list', 'steps').map((step, index) =>
    checkStep(step, `steps[${index}]`),
  );
  if (!steps.some(({ type }) => type === 'load')) throw new ShapeError('its steps load no page');
  return {
    format: RECORDING_FORMAT,
    version,
    id: expectField(json.id, 'text', 'id'),
    conditions: checkConditions(json.conditions, 'conditions'),
    endedAt: expectField(json.endedAt, 'number', 'endedAt'),
    steps,
    entries: expectField(json.entries, 'list', 'entries').map((entry, index) =>
      toHarEntry(entry, `entries[${index}]`),
    ),
  };
}

/** It is redacted again, since an older snippet may have known fewer kinds of secret. */
export function readRecording(file: string): Recording {
  try {
    return redactRecording(toRecording(readJsonSync(file), file), new Secrets());
  } catch (error) {
    if (!(error instanceof ShapeError)) throw error;
    throw new UserError(`${file} is not a recording from \`leyland/recorder\`: ${error.message}.`);
  }
}

function filesAt(path: string): string[] {
  const stats = statSync(path, { throwIfNoEntry: false });
  if (!stats) throw new UserError(`The recording ${path} does not exist.`);
  if (!stats.isDirectory()) return [path];
  const names = readdirSync(path).filter((name) => /\.json$/i.test(name));
  if (names.length === 0) throw new UserError(`There is no recording (*.json) in ${path}.`);
  return names.sort().map((name) => join(path, name));
}

/** The recordings in these files and folders. An endpoint gets a visit several times as it grows; the last one counts. */
export function readRecordings(paths: string[]): RecordingFile[] {
  const latest = new Map<string, RecordingFile>();
  for (const file of paths.flatMap(filesAt)) {
    const recording = readRecording(file);
    const known = latest.get(recording.id);
    if (!known || known.recording.endedAt < recording.endedAt) latest.set(recording.id, { file, recording });
  }
  return [...latest.values()];
}
