import { spawn } from 'node:child_process';
import { endIfKilled } from '../janitor.ts';

const INSTALL_ADVICE =
  'Install it (Debian and Ubuntu: `apt-get install ffmpeg`; macOS: `brew install ffmpeg`; Windows: ' +
  '`winget install ffmpeg`), or set FFMPEG_PATH to the program.';

/** Rejects with the last thing that ffmpeg said. */
export function runFfmpeg(args: string[], cwd?: string): Promise<void> {
  const ffmpeg = spawn(process.env.FFMPEG_PATH || 'ffmpeg', ['-loglevel', 'error', '-nostdin', ...args], {
    cwd,
    stdio: ['ignore', 'ignore', 'pipe'],
    windowsHide: true,
  });
  const callOffJanitor = endIfKilled(ffmpeg.pid);
  let complaints = '';
  ffmpeg.stderr
    .setEncoding('utf8')
    .on('data', (text: string) => (complaints = (complaints + text).slice(-500)));
  return new Promise<void>((resolve, reject) => {
    ffmpeg.on('error', reject).on('close', (code, signal) => {
      if (code === 0) resolve();
      else reject(new Error(`ffmpeg ended with ${signal ?? `code ${code}`}. ${complaints}`.trim()));
    });
  }).finally(callOffJanitor);
}

/** Resolves with why ffmpeg cannot be used, or with nothing. */
export function findFfmpegProblem(): Promise<string | undefined> {
  return runFfmpeg(['-version']).then(
    () => undefined,
    ({ code, message }: NodeJS.ErrnoException) => {
      const place = process.env.FFMPEG_PATH ? `at ${process.env.FFMPEG_PATH}` : 'on the PATH';
      const problem =
        code === 'ENOENT' ? `ffmpeg was not found ${place}` : `ffmpeg does not start (${message})`;
      return `\`video\` is true, but ${problem}, so no video is recorded. ${INSTALL_ADVICE}`;
    },
  );
}
