import { kindOf } from '../dom/types.ts';
import type { Command } from '../queue/command.ts';
import { isPlainObject } from '../values.ts';

function describeArgument(argument: unknown): string[] {
  if (typeof argument === 'string') return [JSON.stringify(argument)];
  if (typeof argument === 'number' || kindOf(argument) === 'RegExp') return [String(argument)];
  // The one option that says which element is meant.
  return isPlainObject(argument) ? describeArgument(argument.name) : [];
}

/** An action's arguments are left out: what is typed may be secret, or differ from run to run. */
function describeCommand({ attributes: { name, args, query } }: Command): string {
  return `${name}(${query ? args.flatMap(describeArgument).join(', ') : ''})`;
}

/** The command with those before it in its chain. Assertions are left out, as they change with the design. */
export function describeStep(command: Command): string {
  const chain = [command];
  for (let earlier = command.get('prev'); earlier && !chain[0]!.startsChain; earlier = earlier.get('prev')) {
    if (earlier.get('chainerId') === command.get('chainerId') && !earlier.is('assertion'))
      chain.unshift(earlier);
  }
  return chain.map(describeCommand).join('.');
}
