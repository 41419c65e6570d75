/** One of Node's encodings, or null for bytes. */
export type FileEncoding = string | null;

/** Text or parsed data, or bytes. */
export type FileContent = { value: unknown } | { base64: string };

export interface FileReading {
  /** Absolute. */
  path: string;
  /** Missing when there is no such file. */
  content?: FileContent;
}

export interface FixtureReading extends Required<FileReading> {
  warning?: string;
}

export interface ExecResult {
  /** Null when a signal ended the command. */
  exitCode: number | null;
  signal: string | null;
  stdout: string;
  stderr: string;
  shell: string;
}

export interface TaskCall {
  /** Boxed, so that a missing one arrives as undefined and not as null. */
  argument?: unknown;
  /** How long the spec waits for the answer. By default `taskTimeout`. */
  timeout?: number | null;
}

/** Paths are relative to the project root. A file error carries the absolute path as `filePath`. */
export interface FileMethods {
  /** Parses a `.json` file unless the encoding is null. */
  readFile(path: string, encoding: FileEncoding): Promise<FileReading>;
  writeFile(
    path: string,
    content: { text: string } | { base64: string },
    options: { encoding: FileEncoding; flag: string },
  ): Promise<void>;
  /** Without an encoding, the file's extension decides how it is read. */
  readFixture(name: string, options: { encoding?: FileEncoding }): Promise<FixtureReading>;
  runTask(name: string, call: TaskCall): Promise<unknown>;
  /** The command and its children are ended after `timeout`. */
  exec(command: string, options: { env: Record<string, unknown>; timeout: number }): Promise<ExecResult>;
}
