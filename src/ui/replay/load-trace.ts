import { FILE_CALLBACK, isTraceFileName } from '../../protocol/trace-files.ts';
import type { AssetLoader, Trace } from '../../protocol/trace.ts';
import { damagedTrace, parseTrace } from './parse-trace.ts';

const MOST_KEPT_ASSETS = 300;

const contents = new WeakMap<object, unknown>();
const assets = new Map<string, Promise<string | undefined>>();

function receive(content: unknown): void {
  if (document.currentScript) contents.set(document.currentScript, content);
}

/** Loads a file that lies beside the page. A page opened from disk may not use `fetch`, but may load scripts. */
function loadFile(file: string): Promise<unknown> {
  if (!isTraceFileName(file)) return Promise.reject(damagedTrace('the report names no trace file for it'));
  Reflect.set(window, FILE_CALLBACK, receive);
  const script = Object.assign(document.createElement('script'), { src: file, charset: 'utf-8' });
  return new Promise((resolve, reject) => {
    script.addEventListener('load', () => {
      if (contents.has(script)) resolve(contents.get(script));
      else reject(damagedTrace(`${file} is cut short, or holds something else`));
    });
    script.addEventListener('error', () => {
      reject(
        new Error(
          `The trace's file, ${file}, is missing. A report needs its whole folder, not index.html alone.`,
        ),
      );
    });
    document.head.append(script);
  }).finally(() => script.remove());
}

/** Rejects with an error whose message is meant for the reader of the report. */
export async function loadTrace(file: string): Promise<Trace> {
  return parseTrace(await loadFile(file));
}

export const loadAsset: AssetLoader = (file) => {
  const loading =
    assets.get(file) ??
    loadFile(file).then(
      (content) => (typeof content === 'string' ? content : undefined),
      () => undefined,
    );
  // The one that has gone unused for longest comes first.
  assets.delete(file);
  assets.set(file, loading);
  if (assets.size > MOST_KEPT_ASSETS) assets.delete(assets.keys().next().value!);
  return loading;
};
