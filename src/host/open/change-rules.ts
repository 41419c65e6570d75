import { resolve } from 'node:path';
import type { SpecFile } from '../../protocol/spec.ts';
import type { ProjectConfig } from '../config/project.ts';
import { posixRelative, toPosix } from '../files/posix-path.ts';

const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte|coffee)$/;

/** Bundlers read these on behalf of other files, and leave no trace of it among the imports. */
const HIDDEN_SOURCE = /\.(p?css|s[ac]ss|less|styl)$|\.component\.html$/;

const OTHER_SOURCE = /\.(json|html|mdx|graphql|gql|svg)$/;

const SETTINGS_FILE =
  /^([^/]+\.config\.[cm]?[jt]s|cypress(\.env)?\.json|package(-lock)?\.json|yarn\.lock|pnpm-lock\.yaml|angular\.json|\.env(\.[^/]+)?|\.(babel|postcss|swc)rc(\.\w+)?)$|(^|\/)[tj]sconfig[^/]*\.json$/;

type Config = Pick<ProjectConfig, 'projectRoot' | 'configFile' | 'indexHtmlFile' | 'fixturesFolder'>;

export const isScript = (file: string): boolean => SCRIPT.test(file);

/** Whether the file may be one that the config needs, when the config does not load and so cannot tell. */
export const mayMendConfig = (file: string): boolean => isScript(file) || /\.json$|\/\.env[^/]*$/.test(file);

/** Whether the file is read only as Leyland or the bundler starts. */
export function needsRestart(file: string, config: Config, configImports: Set<string> | undefined): boolean {
  const { projectRoot, configFile, indexHtmlFile } = config;
  return (
    SETTINGS_FILE.test(posixRelative(projectRoot, file)) ||
    [configFile, resolve(projectRoot, indexHtmlFile)].map(toPosix).includes(file) ||
    Boolean(configImports?.has(file))
  );
}

export interface SpecSources {
  spec: SpecFile;
  /** Undefined when in doubt, as after a spec has failed to compile. */
  files: Set<string> | undefined;
}

/** Whether a change to the file may change what the spec does. */
export function affects(
  file: string,
  { spec, files }: SpecSources,
  config: Config,
  allSpecs: SpecFile[],
): boolean {
  if (file === spec.absolute || files?.has(file)) return true;
  if (config.fixturesFolder && file.startsWith(`${toPosix(config.fixturesFolder)}/`)) return true;
  if (files) return spec.specType === 'component' && HIDDEN_SOURCE.test(file);
  if (allSpecs.some(({ absolute }) => absolute === file)) return false;
  return [SCRIPT, HIDDEN_SOURCE, OTHER_SOURCE].some((kind) => kind.test(file));
}
