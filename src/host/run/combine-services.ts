import type { Service } from './service.ts';

type MethodsOf<All> = All extends [Service<infer Methods>, ...infer Rest]
  ? Methods & MethodsOf<Rest>
  : object;

/** Several services as one. Their `afterSpec` and `close` hooks run in reverse order. */
export function combineServices<All extends Service<object>[]>(
  ...all: All
): Required<Service<MethodsOf<All>>> {
  return {
    methods: Object.assign({}, ...all.map(({ methods }) => methods)),
    async beforeSpec() {
      for (const service of all) await service.beforeSpec?.();
    },
    async afterSpec() {
      for (const service of all.toReversed()) await service.afterSpec?.();
    },
    async close() {
      for (const service of all.toReversed()) await service.close?.();
    },
  };
}
