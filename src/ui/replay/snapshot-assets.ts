import { ASSET_REFERENCE } from '../../protocol/trace-dom.ts';
import type { NodeIndex, TraceNode } from '../../protocol/trace-dom.ts';
import type { AssetLoader, Trace } from '../../protocol/trace.ts';
import { withAssets, withStates } from './replay-css.ts';

/** Answers for what a snapshot's nodes name. */
export interface SnapshotAssets {
  urlOf(reference: string): string | undefined;
  /** Of a style sheet or an SVG file. */
  textOf(reference: string): string | undefined;
}

/** Sheets may import each other in a circle. */
const DEEPEST_IMPORT = 4;

/** Nothing in it can end the `url("")` or the `srcset` that it is put into. */
const DATA_URL = /^data:([\w.+/-]*)[\w;=.+-]*;base64,[\w+/=]*$/;

function referencesIn(text: string | undefined): string[] {
  return text?.includes('asset:') ? (text.match(ASSET_REFERENCE) ?? []) : [];
}

function referencesUnder(nodes: TraceNode[], root: NodeIndex): string[] {
  const references: string[] = [];
  const reached = new Set([root]);
  for (const index of reached) {
    const node = nodes[index];
    if (typeof node !== 'object') {
      references.push(...referencesIn(node));
      continue;
    }
    for (const child of node.children ?? []) reached.add(child);
    if ('sheets' in node) for (const sheet of node.sheets ?? []) reached.add(sheet);
    if (node.type === 'sheet') references.push(...referencesIn(node.url));
    if (node.type !== 'element') continue;
    if (node.inner !== undefined) reached.add(node.inner);
    references.push(
      ...referencesIn(node.picture),
      ...(node.attributes ?? []).flatMap(([, text]) => referencesIn(text)),
    );
  }
  return references;
}

function decode(dataUrl: string): string {
  const binary = atob(dataUrl.slice(dataUrl.indexOf(',') + 1));
  const bytes = new Uint8Array(binary.length);
  for (let index = 0; index < binary.length; index++) bytes[index] = binary.charCodeAt(index);
  return new TextDecoder().decode(bytes);
}

/** Loads the assets of one snapshot. One that is lost or damaged is left out, and counted. */
export async function loadSnapshotAssets(
  trace: Trace,
  root: NodeIndex,
  loadAsset: AssetLoader,
): Promise<SnapshotAssets & { lostCount: number }> {
  const loaded = new Map<string, { url: string; type: string; text?: string } | undefined>();

  async function load(reference: string): Promise<void> {
    const file = trace.assets[reference];
    if (loaded.has(reference) || file === undefined) return;
    loaded.set(reference, undefined);
    const url = (await loadAsset(file)) ?? '';
    const type = DATA_URL.exec(url)?.[1];
    if (type === undefined) return;
    const text = type === 'text/css' || type === 'image/svg+xml' ? decode(url) : undefined;
    loaded.set(reference, { url, type, text });
    await Promise.allSettled(referencesIn(text).map(load));
  }

  function urlOf(reference: string, depth: number): string | undefined {
    const asset = loaded.get(reference);
    if (asset?.type !== 'text/css') return asset?.url;
    if (depth >= DEEPEST_IMPORT) return undefined;
    const css = withAssets(withStates(asset.text!), (inner) => urlOf(inner, depth + 1));
    return `data:text/css;charset=utf-8,${encodeURIComponent(css)}`;
  }

  await Promise.allSettled(referencesUnder(trace.nodes, root).map(load));
  return {
    urlOf: (reference) => urlOf(reference, 0),
    textOf: (reference) => loaded.get(reference)?.text,
    lostCount: [...loaded.values()].filter((asset) => !asset).length,
  };
}
