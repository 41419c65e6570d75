import type { HookName } from '../../protocol/results.ts';
import type { Point } from '../../protocol/trace-dom.ts';
import type { TimelineEntry } from '../../protocol/trace.ts';
import type { Driver } from '../driver.ts';
import { now, wallClock } from '../timers.ts';
import type { DomRecorder, PageCopy } from './dom/dom-recorder.ts';
import { DEEPEST_NESTING } from './dom/dom-recorder.ts';

export type ListName = 'steps' | 'requests' | 'console' | 'routes' | 'doubles';

/** Past these, the oldest entries go: a failure is at the end. */
const MOST_ENTRIES: Record<ListName, number> = {
  steps: 10_000,
  requests: 2000,
  console: 2000,
  routes: 2000,
  doubles: 2000,
};

/** In nodes. Past it, the oldest snapshots go. */
const HEAVIEST = 500_000;

export interface RecordedSnapshot {
  name?: string;
  page: PageCopy;
  viewport: { width: number; height: number };
  point?: Point;
}

/** An entry of a trace before it is put into words, which happens only if someone will read it. */
export interface Recorded {
  list: ListName;
  place: Omit<TimelineEntry, 'snapshots'>;
  snapshots: RecordedSnapshot[];
  /** The rest of its fields, as plain data. */
  describe(): object;
  /** The real values, for the browser's console. */
  reveal?(): object;
}

/** What is known of the running attempt. */
export class Recording {
  readonly startedAt: number = wallClock();
  readonly lists: Record<ListName, Set<Recorded>> = {
    steps: new Set(),
    requests: new Set(),
    console: new Set(),
    routes: new Set(),
    doubles: new Set(),
  };
  readonly notes = new Set<string>();
  /** Called when an entry is added or has changed. */
  onChange: ((entry: Recorded) => void) | undefined;
  /** Gives the step that a new entry is nested in. */
  parentOf: () => Recorded | undefined = () => undefined;
  readonly #driver: Driver;
  readonly #dom: DomRecorder;
  readonly #origin = now();
  /** The recorder's weight at each entry's first snapshot, oldest first. */
  readonly #weights = new Map<Recorded, number>();
  #lastId = 0;
  #hook: { runnable?: unknown; place?: TimelineEntry['hook']; count: number } = { count: 0 };

  constructor(driver: Driver, dom: DomRecorder) {
    this.#driver = driver;
    this.#dom = dom;
  }

  get entries(): Recorded[] {
    return Object.values(this.lists).flatMap((list) => [...list]);
  }

  get elapsed(): number {
    return Math.round(now() - this.#origin);
  }

  add(list: ListName, describe: Recorded['describe'], reveal?: Recorded['reveal']): Recorded {
    const place = {
      id: ++this.#lastId,
      time: this.elapsed,
      hook: this.#currentHook(),
      parent: this.parentOf()?.place.id,
    };
    const entry: Recorded = { list, place, snapshots: [], describe, reveal };
    const entries = this.lists[list].add(entry);
    if (entries.size > MOST_ENTRIES[list]) {
      const [oldest] = entries;
      entries.delete(oldest!);
      this.#weights.delete(oldest!);
      this.notes.add(`Only the last ${MOST_ENTRIES[list]} entries of \`${list}\` are kept.`);
    }
    this.onChange?.(entry);
    return entry;
  }

  /** Replaces the entry's snapshot of the same name. It keeps its first and its last. */
  snapshot(
    entry: Recorded,
    { name, marked, point }: { name?: string; marked?: Node[]; point?: Point } = {},
  ): void {
    const { frames, test } = this.#driver;
    // Null while the app shows another origin.
    const document = frames.appFrame.contentDocument ?? frames.readableAppDocument;
    if (!document) return;
    const page = this.#dom.capture(document, marked);
    const viewport = {
      width: test.state('viewportWidth') as number,
      height: test.state('viewportHeight') as number,
    };
    const others = entry.snapshots.filter((earlier) => earlier.name !== name).slice(0, 1);
    entry.snapshots = [
      ...others,
      { name, page, viewport, point: page.marked.length > 0 ? point : undefined },
    ];
    if (this.#dom.wasTooDeep)
      this.notes.add(`Elements nested more than ${DEEPEST_NESTING} deep are left out.`);
    this.#dom.wasTooDeep = false;
    this.#limitWeight(entry);
    this.onChange?.(entry);
  }

  #limitWeight(latest: Recorded): void {
    const { weight } = this.#dom;
    if (!this.#weights.has(latest)) this.#weights.set(latest, weight);
    for (const [entry, weightThen] of this.#weights) {
      if (weight - weightThen <= HEAVIEST || entry === latest) return;
      entry.snapshots = [];
      this.#weights.delete(entry);
      this.notes.add('The page changed so much that the snapshots of the earliest steps are left out.');
    }
  }

  #currentHook(): TimelineEntry['hook'] {
    const { runnable } = this.#driver.test;
    if (runnable !== this.#hook.runnable) {
      const name = (runnable as { hookName?: HookName } | undefined)?.hookName;
      const { count } = this.#hook;
      this.#hook = { runnable, place: name && { name, index: count }, count: name ? count + 1 : count };
    }
    return this.#hook.place;
  }
}
