import { existsSync } from 'node:fs';
import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { AnyMap, originalPositionFor, sourceContentFor, type TraceMap } from '@jridgewell/trace-mapping';
import type { CodeFrame, TestError } from '../../protocol/results.ts';
import { ASSET_PATH } from '../../protocol/rpc.ts';
import { Secrets } from '../../protocol/secrets.ts';
import { posixRelative } from '../files/posix-path.ts';
import { readTextSync } from '../files/read-text.ts';
import { codeFrame } from './code-frame.ts';
import { parseFrames, type StackFrame } from './parse-frames.ts';
import { redactSource } from './redact-source.ts';
import type { SourceMapLookup } from './source-map-lookup.ts';

/** Its `file` stays a URL when the script's source is unknown. */
interface Frame extends StackFrame {
  source?: string | null;
}

interface Script {
  file: string;
  map?: TraceMap;
}

const MAX_FRAMES = 12;
const OWN_FILES = resolve(fileURLToPath(import.meta.url), '../..');
// Deeper paths are the user's bundles.
const OWN_SCRIPT = new RegExp(`${ASSET_PATH}[^/]*$`);

const isOwn = ({ file }: Frame): boolean => file.startsWith(OWN_FILES) || OWN_SCRIPT.test(file);
const isUsers = ({ file }: Frame): boolean =>
  isAbsolute(file) && !/[\\/](node_modules|\.leyland)[\\/]/.test(file) && existsSync(file);

function sourcePath(source: string, script: Script, projectRoot: string): string {
  if (source.startsWith('file:')) return fileURLToPath(source);
  const webpackPath = /^webpack:\/\/[^/]*\/([^?]*)/.exec(source)?.[1];
  if (webpackPath !== undefined)
    return isAbsolute(webpackPath) ? webpackPath : join(projectRoot, webpackPath);
  return resolve(dirname(script.file), source);
}

/** Makes a function that maps an error's stack to the user's sources and adds a code frame. */
export function createErrorLocator(
  { projectRoot, sourceMapOf }: { projectRoot: string; sourceMapOf: SourceMapLookup },
  secrets = new Secrets(),
): (error: TestError) => Promise<TestError> {
  const scripts = new Map<string, Promise<Script | undefined>>();

  async function loadScript(url: string): Promise<Script | undefined> {
    const source = await sourceMapOf(url);
    return source && { file: source.file, map: source.map ? new AnyMap(source.map) : undefined };
  }

  async function toSource(frame: Frame): Promise<Frame> {
    if (isOwn(frame) || isAbsolute(frame.file)) return frame;
    // A broken source map must not hide the failure that is being reported.
    if (!scripts.has(frame.file))
      scripts.set(
        frame.file,
        loadScript(frame.file).catch(() => undefined),
      );
    const script = await scripts.get(frame.file);
    if (!script?.map) return { ...frame, file: script?.file ?? frame.file };
    const original = originalPositionFor(script.map, {
      line: frame.line,
      column: Math.max(0, frame.column - 1),
    });
    if (original.source === null) return frame;
    return {
      ...frame,
      file: sourcePath(original.source, script, projectRoot),
      line: original.line,
      column: original.column + 1,
      source: sourceContentFor(script.map, original.source),
    };
  }

  async function framesOf(stack: string | undefined): Promise<Frame[]> {
    const frames = parseFrames(stack ?? '');
    return (await Promise.all(frames.map(toSource))).filter((frame) => !isOwn(frame));
  }

  const shortPath = (file: string): string => (isAbsolute(file) ? posixRelative(projectRoot, file) : file);

  function frameText({ functionName, file, line, column }: Frame): string {
    const position = `${shortPath(file)}:${line}:${column}`;
    return `    at ${functionName ? `${functionName} (${position})` : position}`;
  }

  function codeFrameAt({ file, line, column, source }: Frame): CodeFrame | undefined {
    const frame = codeFrame(source ?? readTextSync(file), line, column, (text) =>
      redactSource(text, secrets),
    );
    return frame === undefined ? undefined : { file: shortPath(file), line, column, frame };
  }

  return async ({ callSite, ...error }) => {
    const thrown = await framesOf(error.stack);
    const called = thrown.some(isUsers) ? [] : await framesOf(callSite);
    const origin = [...thrown, ...called].find(isUsers);
    const frames = [...thrown.slice(0, MAX_FRAMES), ...called.slice(0, MAX_FRAMES)];
    return {
      ...error,
      stack: frames.map(frameText).join('\n'),
      codeFrame: error.codeFrame ?? (origin && codeFrameAt(origin)),
    };
  };
}
