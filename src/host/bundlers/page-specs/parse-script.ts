import { type ESTree, parseSync } from 'rolldown/utils';

export const SCRIPT_FILE = /\.[cm]?[jt]sx?$/;

/** A `.js` file may hold JSX. Code that does not parse gives nothing, and is left for the bundler to report. */
export function parseScript(id: string, code: string): ESTree.Program | undefined {
  const { program, errors } = parseSync(id, code, /\.[cm]?js$/.test(id) ? { lang: 'jsx' } : {});
  return errors.length > 0 ? undefined : program;
}
