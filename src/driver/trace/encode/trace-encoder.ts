import { mapStrings } from '../../../protocol/secrets.ts';
import type { Secrets } from '../../../protocol/secrets.ts';
import type { TraceSnapshot } from '../../../protocol/trace-dom.ts';
import type { TraceUpdate } from '../../../protocol/trace.ts';
import { quietly } from '../quietly.ts';
import type { ListName, Recorded, RecordedSnapshot } from '../recording.ts';
import type { AssetStore } from './asset-store.ts';
import { NodeEncoder } from './node-encoder.ts';
import { TraceAssets } from './trace-assets.ts';

/** A reader goes by these, and a secret such as `passed` must not change them. */
const FIXED_FIELDS = new Set(['kind', 'state', 'level']);

/** Puts recorded entries into the trace format, all at once or a few at a time. */
export class TraceEncoder {
  readonly assets: TraceAssets;
  readonly #nodes: NodeEncoder;
  readonly #secrets: Secrets;

  constructor(store: AssetStore, secrets: Secrets) {
    this.assets = new TraceAssets(store);
    this.#nodes = new NodeEncoder(this.assets, secrets);
    this.#secrets = secrets;
  }

  encode(entries: Iterable<Recorded>): TraceUpdate {
    const lists: Partial<Record<ListName, object[]>> = {};
    for (const entry of entries) quietly(() => (lists[entry.list] ??= []).push(this.#entryOf(entry)));
    return { ...(lists as TraceUpdate), nodes: this.#nodes.takeNodes() };
  }

  #entryOf({ list, place, snapshots, describe }: Recorded): object {
    const fields = Object.fromEntries(
      Object.entries(describe()).map(([key, value]) => [key, this.#redact(key, value)]),
    );
    if (list === 'routes' || list === 'doubles') return { id: place.id, time: place.time, ...fields };
    return { ...place, ...fields, snapshots: snapshots.map((snapshot) => this.#snapshotOf(snapshot)) };
  }

  #redact(key: string, value: unknown): unknown {
    if (FIXED_FIELDS.has(key)) return value;
    const redact = (member: unknown): unknown => mapStrings(member, (text) => this.#secrets.redact(text));
    if (!value || (key !== 'request' && key !== 'response')) return redact(value);
    return Object.fromEntries(Object.entries(value).map(([part, member]) => [part, redact(member)]));
  }

  #snapshotOf({ name, page, viewport, point }: RecordedSnapshot): TraceSnapshot {
    const isPoint = Number.isFinite(point?.x) && Number.isFinite(point?.y);
    return {
      name,
      ...this.#nodes.encode(page),
      viewport,
      point: isPoint ? { x: point!.x, y: point!.y } : undefined,
    };
  }
}
