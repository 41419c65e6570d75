import { describe, expect, it } from 'vitest';
import { ModuleRegistry } from '../../src/driver/modules/module-registry.ts';
import { Packs } from '../../src/host/bundlers/modules/packs.ts';
import { wrapModule } from '../../src/host/bundlers/modules/wrap-module.ts';

const wrap = (url: string, code: string) => wrapModule(url, code, (specifier) => specifier);

/** The default export of `main`, which may import `fruit` from 'fruit'. */
async function evaluate(main: string, others: Record<string, string> = {}): Promise<unknown> {
  const sources = { main, fruit: `export const fruit = 'imported'; export const id = (x) => x;`, ...others };
  const packs = new Packs();
  const [id] = packs.cover(Object.entries(sources).map(([url, code]) => wrap(url, code)));
  const registry = new ModuleRegistry({
    importDynamically: async (url) => url,
    createMeta: (url) => ({ url }),
  });
  registry.add(new Function(String(packs.script(id!)).replace('export default', '"use strict"; return'))());
  return ((await registry.import('main')) as { default: unknown }).default;
}

describe('a wrapped module', () => {
  it.each([
    [`({ fruit }).fruit`, 'imported'],
    [`({ [fruit]: 'key' }).imported`, 'key'],
    [`({ fruit() { return fruit; } }).fruit()`, 'imported'],
    [`new (class { fruit = fruit })().fruit`, 'imported'],
    [`((value = fruit) => { var fruit = 'body'; return value; })()`, 'imported'],
    [`(({ value = fruit }) => value)({})`, 'imported'],
    [`(() => { { let fruit; } return fruit; })()`, 'imported'],
    [`(() => { (() => { var fruit; })(); return fruit; })()`, 'imported'],
    [`(() => { fruit: for (;;) break fruit; return fruit; })()`, 'imported'],
    [`(() => { switch (fruit) { case 'imported': let fruit = 'case'; return fruit; } })()`, 'case'],
    [`(() => { try { throw 'caught'; } catch (fruit) { return fruit; } })()`, 'caught'],
    [`(() => { try { var fruit = 'hoisted'; } finally {} return fruit; })()`, 'hoisted'],
    [`(() => { for (const [...fruit] of ['ab']) return fruit.join(); })()`, 'a,b'],
    [`(function fruit() { return typeof fruit; })()`, 'function'],
    [`(class fruit { static kind = typeof fruit }).kind`, 'function'],
    ['`é😀${fruit}`', 'é😀imported'],
    [`id?.(fruit)`, 'imported'],
    [`import.meta.url + (await import('other'))`, 'mainother'],
    [`typeof this`, 'undefined'],
  ])('evaluates %s', async (expression, expected) => {
    expect(await evaluate(`import { fruit, id } from 'fruit'\nexport default ${expression} // end`)).toBe(
      expected,
    );
  });

  it('keeps statements apart that have no semicolons', async () => {
    const code = `let a = 1\nimport { id } from 'fruit'\n[a] = [2]\na++\nid(a)\nexport /* default */ default (a)`;
    expect(await evaluate(code)).toBe(3);
  });

  it('finds names through barrels that import each other', async () => {
    const others = {
      a: `export * from 'b'; export const one = 1;`,
      b: `export * from 'a'; export * from 'fruit';`,
    };
    expect(await evaluate(`import { one, fruit } from 'b'; export default one + fruit;`, others)).toBe(
      '1imported',
    );
  });

  it('fails to assign to an import', async () => {
    await expect(evaluate(`import { fruit } from 'fruit'; fruit = 1;`)).rejects.toThrow(TypeError);
  });

  it('fails to wrap what is no valid module', () => {
    expect(() => wrap('main', 'let a;\nlet a;')).toThrow(expect.objectContaining({ place: '2:5' }));
  });
});

describe('packs', () => {
  const sized = (url: string, size: number) => wrap(url, `//${'x'.repeat(size)}`);

  it('are shared by specs that need most of them', () => {
    const [library, first, second] = [sized('library', 50_000), sized('first', 100), sized('second', 100)];
    const packs = new Packs();
    expect(packs.cover([library, first])).toEqual([0]);
    expect(packs.cover([library, second])).toEqual([0, 1]);
    expect(packs.cover([second])).toEqual([2]);
  });

  it('lead from a place in a pack back to the place in its module', () => {
    const packs = new Packs();
    packs.cover([
      wrap('first', '1;\r\n2;'),
      wrap('second', `import { id } from 'fruit'; // größer\nid(id); here;`),
    ]);
    const lines = String(packs.script(0)).split('\n');
    const line = lines.findIndex((text) => text.includes('here'));
    expect(packs.locate(0, line + 1, lines[line]!.indexOf('here') + 1)).toEqual({
      url: 'second',
      line: 2,
      column: 9,
    });
  });
});
