import { getHeader } from '../network/headers.ts';
import { type Exchange, isFailure, type Outcome } from '../network/layer.ts';
import { defuseFrameChecks } from './frame-busting.ts';

/** Defuses frame checks in scripts. Nearly none has any, and those are read only once per version. */
export class ScriptRewriter {
  readonly #harmless = new Set<string>();

  async rewrite(exchange: Exchange, outcome: Outcome): Promise<void> {
    if (isFailure(outcome) || outcome.status !== 200) return;
    const version = getHeader(outcome.headers, 'etag') ?? getHeader(outcome.headers, 'last-modified');
    const key = `${exchange.request.url} ${version}`;
    if (this.#harmless.has(key)) return;
    const code = (await exchange.readBody(outcome)).toString('latin1');
    const defused = defuseFrameChecks(code);
    if (defused !== code) outcome.body = Buffer.from(defused, 'latin1');
    else if (version) this.#harmless.add(key);
  }
}
