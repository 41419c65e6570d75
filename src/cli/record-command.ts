import { relative, resolve } from 'node:path';
import { UserError } from '../host/errors/user-error.ts';
import { colors, formatWarning, inertLine, plural } from '../host/reporters/terminal/text.ts';
import { readRecordings, type RecordingFile } from '../record/read-recording.ts';
import {
  ensureFree,
  freeName,
  isSpecName,
  specIn,
  writeSpec,
  type WrittenSpec,
} from '../record/spec-files.ts';
import type { RecordFlags } from './record-flags.ts';
import { toRunOptions } from './run-flags.ts';

const SIGNALS = ['SIGINT', 'SIGTERM', 'SIGHUP'] as const;

const warn = (message: string): void => console.error(formatWarning(message));

function report({ spec, har, stepCount, requestCount, leftOut }: WrittenSpec, cwd: string): void {
  const show = (file: string): string => colors.bold(inertLine(relative(cwd, file)));
  console.log(
    `Wrote ${show(spec)} (${plural(stepCount, 'step')}) and ${show(har)} (${plural(requestCount, 'request')}).`,
  );
  for (const what of new Set(leftOut)) warn(`The spec leaves out ${what}, which cannot be replayed.`);
}

function parseUrl(text: string): URL {
  const url = URL.parse(/^[a-z][\w+.-]*:(?!\d)/i.test(text) ? text : `http://${text}`);
  if (url && /^https?:$/.test(url.protocol) && !text.startsWith('/')) return url;
  throw new UserError(`"${text}" is not a web address. Give a whole one, such as http://localhost:3000/.`);
}

async function recordUrl(url: URL, flags: RecordFlags, cwd: string): Promise<void> {
  const spec = resolve(cwd, flags.spec);
  ensureFree(spec, flags.force ?? false);
  // A wrapper such as npx passes Ctrl-C on a second time, which must not cost the recording.
  const stop = new AbortController();
  for (const signal of SIGNALS) process.on(signal, () => stop.abort());
  const { recordVisit } = await import('../record/record-visit.ts');
  const onStart = (): void =>
    console.log(`Recording ${url.origin}${url.pathname}. Close the page or press Ctrl-C to finish.`);
  const recording = await recordVisit({ ...flags, url, cwd, warn, onStart, signal: stop.signal });
  const target = flags.force ? spec : freeName(spec);
  if (target !== spec)
    warn(`${flags.spec} or its HAR was created during the recording, and is left as it is.`);
  report(await writeSpec(recording, target), cwd);
}

async function pick(recordings: RecordingFile[], flags: RecordFlags, cwd: string): Promise<RecordingFile[]> {
  if (flags.all || (recordings.length === 1 && !flags.changed)) return recordings;
  console.log(`Replaying ${plural(recordings.length, 'recording')} to see which code they run.`);
  const { pickRecordings } = await import('../record/pick-recordings.ts');
  const { picked, broken } = await pickRecordings(
    recordings,
    toRunOptions({ ...flags, spec: undefined }, cwd),
  );
  for (const { file } of broken)
    warn(`${relative(cwd, file)} no longer replays to its end, and is left out.`);
  const reason = flags.changed
    ? 'those that reach the changed files'
    : 'they run all the code that the others do';
  console.log(`Picked ${picked.length} of ${plural(recordings.length, 'recording')}: ${reason}.`);
  return picked;
}

async function convert(paths: string[], flags: RecordFlags, cwd: string): Promise<void> {
  const recordings = readRecordings(paths.map((path) => resolve(cwd, path)));
  const target = resolve(cwd, flags.spec);
  if (isSpecName(target) && recordings.length > 1) {
    throw new UserError(`With ${recordings.length} recordings, --spec must name a folder for their specs.`);
  }
  const specOf = ({ file }: RecordingFile): string => (isSpecName(target) ? target : specIn(target, file));
  const specs = recordings.map(specOf);
  const clash = specs.find((spec, index) => specs.indexOf(spec) !== index);
  if (clash)
    throw new UserError(
      `Two recordings have the same file name, and would both become ${clash}. Rename one.`,
    );

  const picked = await pick(recordings, flags, cwd);
  for (const each of picked) ensureFree(specOf(each), flags.force ?? false);
  for (const each of picked) report(await writeSpec(each.recording, specOf(each)), cwd);
}

export async function recordCommand(url: string | undefined, flags: RecordFlags): Promise<number> {
  const cwd = process.cwd();
  if (url !== undefined && flags.from)
    throw new UserError('Give either a URL to record or --from, not both.');
  if (flags.from) await convert(flags.from, flags, cwd);
  else if (flags.changed || flags.all)
    throw new UserError('--changed and --all choose among the recordings of --from.');
  else if (url === undefined) throw new UserError('Give the URL to record, or --from with a recording.');
  else await recordUrl(parseUrl(url), flags, cwd);
  return 0;
}
