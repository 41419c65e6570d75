// chai tells patterns and errors apart with `instanceof`, which fails for values of the spec's realm.
import chai from 'chai';
import { localisePattern } from '../dom/types.ts';
import { chainers } from './assertion.ts';

export function makeThrowWorkAcrossRealms(): void {
  const { checkError } = chai.util as unknown as { checkError: object };
  Object.assign(checkError, {
    compatibleConstructor: (thrown: unknown, expected: unknown) =>
      typeof expected === 'function' ? thrown instanceof expected : thrown === expected,
  });
  for (const name of ['throw', 'throws', 'Throw']) {
    chainers.overwriteMethod(
      name,
      (original) =>
        function (...args) {
          return original.apply(this, args.map(localisePattern));
        },
    );
  }
}
