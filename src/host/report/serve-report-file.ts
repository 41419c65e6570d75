import { readFile, realpath, stat } from 'node:fs/promises';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { resolve } from 'node:path';
import sirv from 'sirv';
import { isTraceFileName, unwrapTraceFile, wrapTraceFile } from '../../protocol/trace-files.ts';
import { isInside } from '../files/is-inside.ts';

/** Nothing that a browser would run, such as HTML or SVG: the folder may come from anywhere. */
const MEDIA = /\.(png|jpe?g|webp|gif|mp4|webm)$/;

async function fileInside(folder: string, name: string): Promise<string | undefined> {
  try {
    const [realFolder, file] = await Promise.all([realpath(folder), realpath(resolve(folder, name))]);
    return isInside(realFolder, file) && (await stat(file)).isFile() ? file : undefined;
  } catch {
    return undefined;
  }
}

/** A trace is a script, so only its data is passed on. The page calls an empty one damaged. */
async function onlyData(file: string): Promise<string> {
  try {
    return wrapTraceFile(JSON.stringify(unwrapTraceFile(await readFile(file, 'utf8'))));
  } catch {
    return '';
  }
}

/** Answers with a trace, a picture or a video of the folder. Resolves with false if `name` is none of them. */
export async function serveReportFile(
  folder: string,
  name: string,
  request: IncomingMessage,
  response: ServerResponse,
): Promise<boolean> {
  const file = (isTraceFileName(name) || MEDIA.test(name)) && (await fileInside(folder, name));
  if (!file) return false;
  if (isTraceFileName(name)) {
    response.writeHead(200, { 'content-type': 'text/javascript; charset=utf-8' }).end(await onlyData(file));
  } else {
    request.url = encodeURI(`/${name}`);
    sirv(folder, { dev: true })(request, response);
  }
  return true;
}
