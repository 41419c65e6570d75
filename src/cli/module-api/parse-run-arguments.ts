import { createRunCommand, type RunFlags } from '../run-flags.ts';
import type { ModuleOptions } from './module-options.ts';

export function parseRunArguments(args: string[]): ModuleOptions {
  const flagsStart = args.findIndex((argument) => !['cypress', 'leyland', 'run'].includes(argument));
  const command = createRunCommand()
    .exitOverride()
    .configureOutput({ outputError() {} })
    .parse(flagsStart === -1 ? [] : args.slice(flagsStart), { from: 'user' });
  const given = Object.entries(command.opts()).filter(
    ([name]) => command.getOptionValueSource(name) !== 'default',
  );
  const { component, e2e, spec, ...flags } = Object.fromEntries(given) as RunFlags;
  return {
    ...flags,
    ...(spec && { spec: spec.join(',') }),
    ...((component || e2e) && { testingType: component ? 'component' : 'e2e' }),
  };
}
