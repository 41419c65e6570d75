import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { splitSpecs, takeShard } from '../../src/host/schedule/shard.ts';
import type { SpecFile } from '../../src/protocol/spec.ts';

const specsNamed = (names: string[]) => names.map((relative) => ({ relative }) as SpecFile);
const namesOf = (shards: SpecFile[][]) => shards.map((shard) => shard.map((spec) => spec.relative).join(''));

describe('splitting specs into shards', () => {
  it('deals them out in turn without timings', () => {
    expect(namesOf(splitSpecs(specsNamed(['e', 'd', 'c', 'b', 'a']), 2, {}))).toEqual(['ace', 'bd']);
  });

  it('balances them by timings, counting an unknown spec as average', () => {
    const timings = { a: 10, b: 10, c: 100 };
    expect(namesOf(splitSpecs(specsNamed(['a', 'b', 'c', 'd']), 2, timings))).toEqual(['c', 'dab']);
  });

  it('labels different splits differently', () => {
    const specs = specsNamed(['a', 'b', 'c']);
    const splitOf = (index: number, timings = {}) =>
      takeShard(specs, { index, total: 2 }, timings).shard.split;
    expect(splitOf(1)).toBe(splitOf(2));
    expect(splitOf(1)).not.toBe(splitOf(1, { a: 1, b: 1, c: 100 }));
  });

  const SUITE = fc.uniqueArray(fc.tuple(fc.string({ minLength: 1 }), fc.option(fc.nat(60_000))), {
    selector: ([name]) => name,
    maxLength: 30,
  });
  const timingsOf = (suite: [string, number | null][]) =>
    Object.fromEntries(suite.filter((entry): entry is [string, number] => entry[1] !== null));

  it('gives every spec to exactly one shard, in whatever order each machine found them', () => {
    const property = fc.property(SUITE, fc.integer({ min: 1, max: 40 }), (suite, total) => {
      const names = suite.map(([name]) => name);
      const shards = Array.from({ length: total }, (_, index) => {
        const found = specsNamed(index % 2 ? names : names.toReversed());
        return takeShard(found, { index: index + 1, total }, timingsOf(suite));
      });
      expect(shards.flatMap(({ specs }) => specs.map((spec) => spec.relative)).sort()).toEqual(
        names.toSorted(),
      );
      expect(new Set(shards.map(({ shard }) => shard.split)).size).toBe(1);
    });
    fc.assert(property, {
      seed: 1,
      examples: [
        [
          [
            ['constructor', null],
            ['a', 1],
            ['b', 2],
          ],
          2,
        ],
      ],
    });
  });

  it('leaves no two shards further apart than the longest spec', () => {
    const durations = fc.array(fc.integer({ min: 1, max: 60_000 }), { minLength: 1, maxLength: 40 });
    const property = fc.property(durations, fc.integer({ min: 1, max: 8 }), (list, total) => {
      const timings = Object.fromEntries(list.entries());
      const loads = splitSpecs(specsNamed(Object.keys(timings)), total, timings).map((shard) =>
        shard.reduce((sum, spec) => sum + timings[spec.relative]!, 0),
      );
      expect(Math.max(...loads) - Math.min(...loads)).toBeLessThanOrEqual(Math.max(...list));
    });
    fc.assert(property, { seed: 1 });
  });
});
