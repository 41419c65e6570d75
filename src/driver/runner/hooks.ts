import type { HookName } from '../../protocol/results.ts';

const HOOK_LISTS: Record<HookName, string> = {
  'before all': '_beforeAll',
  'before each': '_beforeEach',
  'after all': '_afterAll',
  'after each': '_afterEach',
};

export function hooksOf(suite: Mocha.Suite, name: HookName): Mocha.Hook[] {
  return Reflect.get(suite, HOOK_LISTS[name]) as Mocha.Hook[];
}

/** Gives the suite the `hooks` that reporting plugins read, each with its `hookName` and `hookId`. */
export function listHooks(suite: Mocha.Suite, nextId: () => string): void {
  const hooks = (Object.keys(HOOK_LISTS) as HookName[]).flatMap((hookName) =>
    hooksOf(suite, hookName).map((hook) => Object.assign(hook, { hookName, hookId: nextId() })),
  );
  Object.assign(suite, { hooks });
}
