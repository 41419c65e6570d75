export interface RecorderOptions {
  /** Gets the whole recording as a JSON POST, again and again as it grows. Its `id` stays the same. */
  endpoint?: string;
}

/** What `leyland record --from` takes, once it is saved as JSON. */
export interface Recording {
  format: 'leyland-recording';
  version: number;
  id: string;
}

export interface Recorder {
  /** The visit so far, with its secrets replaced. */
  read(): Recording;
  /** Saves the visit so far as a file. */
  download(fileName?: string): void;
  /** Ends the recording and sends it to the endpoint, if there is one. */
  stop(): Promise<Recording>;
}

/** Records this visit from here on. Call it on every page, before the app starts. */
export function startRecording(options?: RecorderOptions): Recorder;
