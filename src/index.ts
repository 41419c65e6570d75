/** Gives the config back. It exists for editors' type hints. */
export function defineConfig<Config extends object>(config: Config): Config {
  return config;
}

export function defineComponentFramework<Definition extends object>(definition: Definition): Definition {
  return definition;
}

export default { defineConfig, defineComponentFramework };
