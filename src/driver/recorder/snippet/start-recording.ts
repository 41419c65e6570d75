import { Journal } from '../../../privacy/journal.ts';
import { Secrets } from '../../../privacy/secrets.ts';
import type { Recording } from '../../../protocol/recording.ts';
import { recordPage } from '../record-page.ts';
import type { Send } from '../timeline.ts';
import { completeFormPost, watchFormPosts } from './form-posts.ts';
import { loadState, saveState } from './visit-state.ts';
import { watchRequests } from './watch-requests.ts';

export interface RecorderOptions {
  /** Gets the whole recording as a JSON POST, again and again as it grows. Its `id` stays the same. */
  endpoint?: string;
}

export interface Recorder {
  /** The visit so far, with its secrets replaced. */
  read(): Recording;
  /** Saves the visit so far as a file. */
  download(fileName?: string): void;
  /** Ends the recording and sends it to the endpoint, if there is one. */
  stop(): Promise<Recording>;
}

const UPLOAD_INTERVAL = 5000;
/** Browsers finish no larger request for a page that has gone. */
const LARGEST_PARTING_UPLOAD = 60_000;

let active: Recorder | undefined;

function saveAsFile(recording: Recording, fileName = `leyland-recording-${recording.id}.json`): void {
  const href = URL.createObjectURL(new Blob([JSON.stringify(recording)], { type: 'application/json' }));
  Object.assign(document.createElement('a'), { href, download: fileName }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

async function upload(endpoint: string, recording: Recording): Promise<void> {
  // As plain text, the request needs no preflight, which a closing page could not wait for.
  const body = new Blob([JSON.stringify(recording)], {
    type: isSameOrigin(endpoint) ? 'application/json' : 'text/plain',
  });
  const response = await fetch(endpoint, {
    method: 'POST',
    body,
    keepalive: body.size < LARGEST_PARTING_UPLOAD,
  });
  if (!response.ok)
    throw new Error(`${endpoint} answered the Leyland recording with status ${response.status}.`);
}

function isSameOrigin(url: string): boolean {
  return new URL(url).origin === location.origin;
}

/** A replay is not a visit to record, and its page must not upload one. */
function isUnderTest(): boolean {
  return 'Cypress' in window;
}

function createRecorder(options: RecorderOptions): Recorder {
  const endpoint = options.endpoint && new URL(options.endpoint, location.href).href;
  const stopped = new AbortController();
  const { signal } = stopped;
  const [randomSeed = 0, randomId = 0] = crypto.getRandomValues(new Uint32Array(2));
  const state = loadState();
  if (state) completeFormPost(state.recording.entries);
  let secrets = new Secrets(state?.secrets);
  const journal = new Journal(state?.recording.id ?? randomId.toString(36));
  if (state) journal.resume(state.recording);
  let pageNumber = state?.pageCount ?? 0;
  let hasNews = false;
  let endedAt: number | undefined;

  const send: Send = (message) => {
    if (signal.aborted) return;
    journal.add(message);
    hasNews = true;
  };
  const read = (): Recording => journal.read(secrets, endedAt ?? Date.now())!;

  function save(): void {
    if (!hasNews) return;
    hasNews = false;
    const recording = read();
    saveState({ recording, secrets: secrets.state, pageCount: pageNumber + 1 });
    if (!endpoint) return;
    upload(endpoint, recording).catch((error: unknown) => {
      hasNews = true;
      console.warn(error);
    });
  }

  // A page that comes back from the browser's cache knows nothing of the pages that followed it.
  const catchUp = ({ persisted }: PageTransitionEvent): void => {
    const latest = persisted && loadState();
    if (!latest) return;
    [secrets, pageNumber] = [new Secrets(latest.secrets), latest.pageCount];
    journal.resume(latest.recording);
  };
  addEventListener('pageshow', catchUp, { capture: true, signal });
  recordPage({ seed: state?.recording.conditions.seed ?? randomSeed, pageNumber, send, signal });
  watchRequests(send, (url) => url !== endpoint && !signal.aborted);
  watchFormPosts(send, signal);
  const timer = endpoint ? setInterval(save, UPLOAD_INTERVAL) : undefined;
  // The app may have cleared session storage since the last save, as on signing out.
  const saveAnyway = (): void => {
    hasNews = true;
    save();
  };
  addEventListener('pagehide', saveAnyway, { signal });
  document.addEventListener('visibilitychange', save, { signal });

  return {
    read,
    download: (fileName) => saveAsFile(read(), fileName),
    async stop() {
      endedAt ??= Date.now();
      stopped.abort();
      clearInterval(timer);
      saveState(undefined);
      active = undefined;
      const recording = read();
      if (endpoint) await upload(endpoint, recording);
      return recording;
    },
  };
}

function idleRecorder(): Recorder {
  const refuse = (): never => {
    throw new Error('Nothing is recorded while a test runs.');
  };
  return { read: refuse, download: refuse, stop: async () => refuse() };
}

/** Records this visit from here on. Call it on every page, before the app starts; a visit goes on for as long as its tab. */
export function startRecording(options: RecorderOptions = {}): Recorder {
  return (active ??= isUnderTest() ? idleRecorder() : createRecorder(options));
}
