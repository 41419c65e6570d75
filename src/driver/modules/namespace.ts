import type { Binding } from './module-record.ts';

/** What each replaced binding read before its replacement. */
const originals = new WeakMap<Binding, () => unknown>();

function redefine(binding: Binding, descriptor: PropertyDescriptor): void {
  const original = originals.get(binding) ?? binding.get;
  originals.set(binding, original);
  if (descriptor.get) binding.get = descriptor.get;
  else if (!('value' in descriptor)) return;
  // Putting the real value back makes the binding live again.
  else if (Object.is(descriptor.value, original())) binding.get = original;
  else binding.get = () => descriptor.value as unknown;
}

/**
 * A module's namespace object. It is read-only like a real one, except that `defineProperty`, which is how
 * stubs and spies are put in place, replaces the export for every module that imports it.
 */
export function createNamespace(bindings: Map<string, Binding>): object {
  const names = [...bindings.keys()].sort();
  const target = Object.create(null, { [Symbol.toStringTag]: { value: 'Module' } }) as Record<
    symbol,
    unknown
  >;

  return new Proxy(target, {
    get: (_, key) => (typeof key === 'string' ? bindings.get(key)?.value : target[key]),
    has: (_, key) => (typeof key === 'string' ? bindings.has(key) : key in target),
    ownKeys: () => [...names, Symbol.toStringTag],
    getOwnPropertyDescriptor(_, key) {
      if (typeof key !== 'string') return Reflect.getOwnPropertyDescriptor(target, key);
      const binding = bindings.get(key);
      return binding && { value: binding.value, writable: true, enumerable: true, configurable: true };
    },
    defineProperty(_, key, descriptor) {
      const binding = typeof key === 'string' && bindings.get(key);
      if (binding) redefine(binding, descriptor);
      return Boolean(binding);
    },
    set: () => false,
    deleteProperty: (_, key) => typeof key === 'string' && !bindings.has(key),
    setPrototypeOf: (_, prototype) => prototype === null,
    // A proxy may list only its target's own keys once that cannot be extended.
    preventExtensions() {
      for (const name of names) Object.defineProperty(target, name, { writable: true, configurable: true });
      return Reflect.preventExtensions(target);
    },
  });
}
