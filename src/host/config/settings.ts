/** Config keys and their values, before validation. */
export type Settings = Record<string, unknown>;

export function isSettings(value: unknown): value is Settings {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

export function withoutUndefined(settings: Settings): Settings {
  return Object.fromEntries(Object.entries(settings).filter(([, value]) => value !== undefined));
}

/** Merges objects key by key; lists and other values of `override` replace those of `base`. */
export function mergeDeeply(base: Settings, override: Settings): Settings {
  const merged = Object.entries(withoutUndefined(override)).map(([key, value]) => {
    const current = base[key];
    return [key, isSettings(current) && isSettings(value) ? mergeDeeply(current, value) : value];
  });
  return { ...base, ...Object.fromEntries(merged) };
}
