import { usageError } from '../errors/command-error.ts';
import { isObject } from '../values.ts';

export interface ReplayOptions {
  asRecorded: boolean;
  live: string[];
  onUnrecorded: 'warn' | 'fail';
  log: boolean;
}

const misuse = (problem: string): Error => usageError(`\`cy.replayHar()\` ${problem}.`);

export function readReplayArguments(file: unknown, options: unknown = {}): ReplayOptions & { file: string } {
  if (typeof file !== 'string' || file === '') throw misuse('needs the path of a HAR file');
  if (!isObject(options)) throw misuse('takes an object of options after the path');
  const { asRecorded = false, live = [], onUnrecorded = 'warn', log = true, ...others } = options;
  const [unknown] = Object.keys(others);
  if (unknown) throw misuse(`has no \`${unknown}\` option; it takes asRecorded, live, onUnrecorded and log`);
  const patterns = [live].flat();
  if (!patterns.every((pattern) => typeof pattern === 'string' && pattern !== '')) {
    throw misuse("takes globs as `live`, such as `['/locales/**']`");
  }
  if (onUnrecorded !== 'warn' && onUnrecorded !== 'fail')
    throw misuse("takes 'warn' or 'fail' as `onUnrecorded`");
  return {
    file,
    asRecorded: Boolean(asRecorded),
    live: patterns as string[],
    onUnrecorded,
    log: log !== false,
  };
}
