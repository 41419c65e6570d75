/** A page opened from disk can load scripts and nothing else, so each file is one call of this global function. */
export const FILE_CALLBACK = 'leylandTraceFile';

/** Both lie in the report's folder. */
export const TRACES_FOLDER = 'traces';
export const ASSETS_FOLDER = 'trace-assets';

const FILE_NAME = new RegExp(`^(${TRACES_FOLDER}|${ASSETS_FOLDER})/[0-9a-f]{8,64}\\.js$`);

/** Whether this is the name of a trace or an asset, relative to the report's folder, and no other path. */
export function isTraceFileName(name: unknown): name is string {
  return typeof name === 'string' && FILE_NAME.test(name);
}

export function wrapTraceFile(json: string): string {
  return `${FILE_CALLBACK}(${json});\n`;
}

/** Reads a file without running it. Throws if it is anything but data. */
export function unwrapTraceFile(text: string): unknown {
  const [start, end] = [`${FILE_CALLBACK}(`, ');'];
  const call = text.trimEnd();
  if (!call.startsWith(start) || !call.endsWith(end)) throw new Error('it is not a whole trace file');
  return JSON.parse(call.slice(start.length, -end.length));
}
