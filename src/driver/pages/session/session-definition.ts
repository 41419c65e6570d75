import { usageError } from '../../errors/command-error.ts';
import { isFunction, isObject, isPlainObject, type UserFunction } from '../../values.ts';

export interface SessionDefinition {
  id: string;
  setup: UserFunction;
  validate?: UserFunction;
  cacheAcrossSpecs: boolean;
}

const OPTION_TYPES: Record<string, string> = { validate: 'function', cacheAcrossSpecs: 'boolean' };

const misuse = (problem: string): Error => usageError(`\`cy.session()\` was passed an invalid ${problem}`);

/** The order of an object's keys does not make another id. */
function idOf(id: unknown): string {
  if (typeof id === 'string' && id) return id;
  if (!isObject(id))
    throw misuse('argument. The first argument `id` must be a string or a serializable object.');
  return JSON.stringify(id, (_key, value: unknown) =>
    isPlainObject(value)
      ? Object.fromEntries(
          Object.keys(value)
            .toSorted()
            .map((key) => [key, value[key]]),
        )
      : value,
  );
}

export function parseDefinition(givenId: unknown, setup: unknown, options: unknown = {}): SessionDefinition {
  const id = idOf(givenId);
  if (!isFunction(setup))
    throw usageError('In order to use `cy.session()`, provide a `setup` function as the second argument.');
  if (!isObject(options)) throw misuse('argument. The optional third argument `options` must be an object.');
  for (const [name, value] of Object.entries(options)) {
    const type = OPTION_TYPES[name];
    if (!type) throw misuse(`option: **${name}**. The options are \`validate\` and \`cacheAcrossSpecs\`.`);
    if (typeof value !== type)
      throw misuse(`option value. **${name}** must be of type **${type}** but was **${typeof value}**.`);
  }
  return {
    id,
    setup,
    validate: options.validate as UserFunction | undefined,
    cacheAcrossSpecs: options.cacheAcrossSpecs === true,
  };
}

export function ensureSameDefinition(earlier: SessionDefinition, later: SessionDefinition): void {
  const parts = ['setup', 'validate', 'cacheAcrossSpecs'] as const;
  const changed = parts.filter((part) => String(earlier[part]) !== String(later[part]));
  if (changed.length === 0) return;
  throw usageError(
    `This session already exists, with a different \`${changed.join('` and `')}\`. Give this one another id than **${later.id}**.`,
  );
}
