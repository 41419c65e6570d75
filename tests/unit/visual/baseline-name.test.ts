import { join, resolve, sep } from 'node:path';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { isInside } from '../../../src/host/files/is-inside.ts';
import type { ServiceContext } from '../../../src/host/run/service.ts';
import { locateBaseline } from '../../../src/host/visual/locate-baseline.ts';
import { SnapshotLedger } from '../../../src/host/visual/snapshot-ledger.ts';
import { baselineName, collisionKey, specFolder } from '../../../src/visual/baseline-name.ts';

const ROOT = resolve('/nowhere/project');
const SEED = { seed: 20_240_601, numRuns: 300 };

const PIECES = [
  '..',
  '.',
  '/',
  '\\',
  ':',
  'C:',
  ' ',
  'a',
  'A',
  'é',
  'e\u0301',
  'CON',
  '\0',
  '__diff_output__',
  '.snap',
  '語'.repeat(90),
];
const names = fc.oneof(
  fc.string({ unit: 'binary', minLength: 1 }),
  fc.string({ unit: fc.constantFrom(...PIECES), minLength: 1, maxLength: 5 }),
);

it('keeps any name inside the folder, as a file that every system can hold', () => {
  fc.assert(
    fc.property(names, (name) => {
      const path = baselineName(name, '.snap.png');
      expect(isInside(ROOT, join(ROOT, path))).toBe(true);
      expect(path).toMatch(/\.snap\.png$/);
      for (const segment of path.split(sep)) {
        expect(Buffer.byteLength(segment)).toBeLessThanOrEqual(255);
        expect(segment).not.toMatch(/[<>:"|?*\\\p{Cc}]|^(con|__diff_output__)$/iu);
      }
    }),
    SEED,
  );
});

it('gives different names different files, even where case and accents do not count', () => {
  fc.assert(
    fc.property(fc.uniqueArray(names, { minLength: 2, maxLength: 30 }), (all) => {
      const context = {
        project: { root: ROOT, config: {} },
        spec: { file: { relative: 'cypress/e2e/a.cy.js' }, snapshots: new SnapshotLedger() },
      } as ServiceContext;
      const paths = all.map((name) => {
        const location = locateBaseline(context, { name, location: {}, update: false }, '.png');
        location.claim();
        return collisionKey(location.path);
      });
      expect(new Set(paths).size).toBe(all.length);
    }),
    SEED,
  );
});

it.each([
  ['cypress/e2e/shop/a.cy.js', undefined, 'shop/a.cy.js'],
  ['src/Button.cy.jsx', undefined, 'src/Button.cy.jsx'],
  ['tests/a.cy.js', '.\\tests\\', 'a.cy.js'],
  ['../shared/a.cy.js', undefined, '__/shared/a.cy.js'],
])('keeps the baselines of %s in a folder named for it', (spec, e2eSpecDir, folder) => {
  expect(specFolder(ROOT, spec, e2eSpecDir)).toBe(join(ROOT, folder));
});
