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

  it('gives every spec to exactly one shard, in whatever order they were found', () => {
    let seed = 1;
    const random = (limit: number) => (seed = (seed * 48271) % 2147483647) % limit;
    for (let round = 0; round < 200; round++) {
      const names = Array.from({ length: random(30) }, (_, index) => `spec-${index}`);
      const timings = Object.fromEntries(
        names.filter(() => random(4)).map((name) => [name, random(5) * 100]),
      );
      const total = 1 + random(8);
      const taken = Array.from({ length: total }, (_, index) => {
        const found = specsNamed(index % 2 ? names : names.toReversed());
        return takeShard(found, { index: index + 1, total }, timings).specs.map((spec) => spec.relative);
      });
      expect(taken.flat().sort()).toEqual(names.toSorted());
    }
  });
});
