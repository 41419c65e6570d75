import type { Protocol } from 'devtools-protocol';
import { ASSET_PATH } from '../../../protocol/rpc.ts';
import type { CdpSession } from '../../browser/chromium/cdp-session.ts';
import { executedSpans, type Reach } from './reach.ts';
import { sourcePath, sourcesOf } from './source-files.ts';

type Script = Protocol.Profiler.ScriptCoverage;

const NOT_THE_APP = /\/node_modules\/|\/@(vite|react-refresh|id)\b/;

function isAppScript({ url }: Script, origin: string): boolean {
  const isServed = url.startsWith(`${origin}/`) && !url.startsWith(origin + ASSET_PATH);
  return (isServed || url.startsWith('webpack')) && !NOT_THE_APP.test(url);
}

/** The starts of the functions that ran, other than the script's own top level. */
function callOffsets({ functions }: Script): number[] {
  return functions.flatMap(({ functionName, ranges: [whole] }) =>
    whole?.count && (functionName || whole.startOffset > 0) ? whole.startOffset : [],
  );
}

/** Measures which of the app's code runs, with V8's own counters, so that no build has to be instrumented. */
export class CodeMeter {
  readonly #cdp: CdpSession;

  constructor(cdp: CdpSession) {
    this.#cdp = cdp;
  }

  async start(): Promise<void> {
    await this.#cdp.send('Profiler.enable');
    // Without counts, a function that has been reported once is never reported again.
    await this.#cdp.send('Profiler.startPreciseCoverage', { callCount: true, detailed: true });
  }

  async read(origin: string): Promise<Reach> {
    const { result } = await this.#cdp.send('Profiler.takePreciseCoverage');
    // A script is listed once for each page that loaded it.
    const byUrl = new Map<string, Script[]>();
    for (const script of result.filter((each) => isAppScript(each, origin))) {
      byUrl.set(script.url, [...(byUrl.get(script.url) ?? []), script]);
    }
    const spans: Reach['spans'] = {};
    const [loaded, called] = [new Set<string>(), new Set<string | undefined>()];
    for (const [url, scripts] of byUrl) {
      const ran = scripts.flatMap(({ functions }) =>
        executedSpans(functions.flatMap(({ ranges }) => ranges)),
      );
      (spans[`/${sourcePath(url)}`] ??= []).push(...ran);
      const sources = await sourcesOf(url);
      for (const file of sources.all) loaded.add(file);
      for (const offset of scripts.flatMap(callOffsets)) called.add(sources.at(offset));
    }
    const own = [...loaded].filter((file) => file && !NOT_THE_APP.test(`/${file}`));
    return { spans, loaded: own, called: own.filter((file) => called.has(file)) };
  }

  async stop(): Promise<void> {
    await this.#cdp.send('Profiler.disable');
  }
}
