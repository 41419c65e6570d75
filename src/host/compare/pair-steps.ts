import type { Step } from './capture-folder.ts';

/** One side is missing where something was added or removed. */
export interface Pair<Item> {
  before?: Item;
  after?: Item;
}

const lastCommandName = (command: string): string | undefined =>
  [...command.replace(/"(?:\\.|[^"\\])*"/g, '').matchAll(/(\w+)\(/g)].at(-1)?.[1];

/** 0 for steps that cannot be partners. */
function likeness(before: Step & { name?: string }, after: Step & { name?: string }): number {
  const sameImage = before.image === after.image;
  const sameText = before.text !== '' && before.text === after.text;
  // Among steps of one command, such as clicks on the same button, the content tells which is which.
  const content = (sameImage ? 2 : 0) + (sameText ? 1 : 0);
  if (before.command === after.command) return 8 + content;
  // A redesign often changes selectors along with the markup.
  return before.name === after.name ? content : 0;
}

/** Aligns the steps of two runs of a test in order, as a text diff aligns lines, but by likeness. */
export function pairSteps(before: Step[], after: Step[]): Pair<Step>[] {
  const [left = [], right = []] = [before, after].map((steps) =>
    steps.map((step) => ({ ...step, name: lastCommandName(step.command) })),
  );
  // The best total for the steps from each two positions on.
  const best = Array.from({ length: left.length + 1 }, () => new Uint32Array(right.length + 1));
  const totalIfPaired = (i: number, j: number): number => {
    const score = likeness(left[i]!, right[j]!);
    return score > 0 ? score + best[i + 1]![j + 1]! : -1;
  };
  for (let i = left.length - 1; i >= 0; i--) {
    for (let j = right.length - 1; j >= 0; j--) {
      best[i]![j] = Math.max(totalIfPaired(i, j), best[i + 1]![j]!, best[i]![j + 1]!);
    }
  }

  const pairs: Pair<Step>[] = [];
  for (let i = 0, j = 0; i < left.length || j < right.length;) {
    const total = best[i]![j];
    if (i < left.length && j < right.length && total === totalIfPaired(i, j)) {
      pairs.push({ before: before[i++], after: after[j++] });
    } else if (i < left.length && total === best[i + 1]![j]) pairs.push({ before: before[i++] });
    else pairs.push({ after: after[j++] });
  }
  return pairLeftovers(pairs, [(step) => step.command]);
}

/** Joins lone items of the two sides that share a key, in order. Each key gets those that the last one left. */
export function pairLeftovers<Item>(
  pairs: Pair<Item>[],
  keys: ((item: Item) => string | undefined)[],
): Pair<Item>[] {
  return keys.reduce((remaining, keyOf) => {
    const waiting = new Map<string | undefined, Pair<Item>[]>();
    for (const pair of remaining) {
      const key = pair.before && !pair.after ? keyOf(pair.before) : undefined;
      if (key !== undefined) waiting.set(key, [...(waiting.get(key) ?? []), pair]);
    }
    const taken = new Set<Pair<Item>>();
    const joined = remaining.map((pair) => {
      const partner = pair.after && !pair.before ? waiting.get(keyOf(pair.after))?.shift() : undefined;
      if (partner) taken.add(partner);
      return partner ? { before: partner.before, after: pair.after } : pair;
    });
    return joined.filter((pair) => !taken.has(pair));
  }, pairs);
}
