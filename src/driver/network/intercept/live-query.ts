import { usageError } from '../../errors/command-error.ts';

type Query = Record<string, unknown>;

function readQuery(url: string): Query {
  return Object.fromEntries(new URL(url).searchParams);
}

/** Gives `target` the properties `url` and `query`, each of which follows changes to the other. */
export function linkUrlAndQuery(target: object, initialUrl: string): void {
  let url = initialUrl;
  let query = watch(readQuery(url));

  function write(values: Query): true {
    const changed = new URL(url);
    changed.search = new URLSearchParams(values as Record<string, string>).toString();
    url = changed.href;
    return true;
  }

  function watch(values: Query): Query {
    return new Proxy(values, {
      set: (_values, key, value) => Reflect.set(values, key, value) && write(values),
      deleteProperty: (_values, key) => Reflect.deleteProperty(values, key) && write(values),
      defineProperty() {
        throw usageError('`defineProperty()` is not allowed on `req.query`. Assign the value.');
      },
      setPrototypeOf() {
        throw usageError('`setPrototypeOf()` is not allowed on `req.query`.');
      },
    });
  }

  Object.defineProperties(target, {
    url: {
      enumerable: true,
      get: () => url,
      set(value: string) {
        url = new URL(value, url).href;
        query = watch(readQuery(url));
      },
    },
    query: {
      enumerable: true,
      get: () => query,
      set(values: Query) {
        write(values);
        query = watch({ ...values });
      },
    },
  });
}
