import { existsSync, readFileSync } from 'node:fs';
import type { SpecFile } from '../../protocol/spec.ts';
import type { Bundler } from '../bundlers/bundler.ts';
import type { Project } from '../config/project.ts';
import { posixRelative, toPosix } from '../files/posix-path.ts';
import { findMisses } from '../replay/coverage/unreached-recordings.ts';
import { globSpecs } from '../specs/glob-specs.ts';
import { configImports } from './config-imports.ts';
import { changedFiles } from './git-changes.ts';

const PROSE = /\.md$|\/(LICENSE|CODEOWNERS|\.gitignore)$/;
const SCRIPT = /\.([cm]?[jt]sx?|vue|svelte)$/;
const STYLE_SHEET = /\.(p?css|s[ac]ss|less|styl|vue|svelte)$/;
const READS_FILES = /fixture|readFile|selectFile|attachFile|\.task\(/i;

/** The files that a spec imports; undefined when in doubt. */
type Graph = Set<string> | undefined;

/** Says of one changed file which specs it may affect. */
type Rule = (graph: Set<string>) => boolean;

const EVERY_SPEC: Rule = () => true;

const isInside = (folder: string | false, file: string): boolean =>
  folder !== false && file.startsWith(`${toPosix(folder)}/`);

async function createRules(project: Project, graphs: Graph[]): Promise<(file: string) => Rule> {
  const { root, config, testingType } = project;
  const [configFiles, allSpecs] = await Promise.all([configImports(project), globSpecs(config)]);
  const specFiles = new Set(allSpecs.map(toPosix));
  const imported = [...new Set(graphs.flatMap((graph) => [...(graph ?? [])]))];
  const own = imported.filter((file) => !file.includes('/node_modules/'));
  const topFolderOf = (file: string): string | undefined =>
    /^(?!\.\.)[^/]+(?=\/)/.exec(posixRelative(root, file))?.[0];
  const sourceFolders = new Set(own.map(topFolderOf).filter(Boolean));
  const readers = own.filter((file) => SCRIPT.test(file) && READS_FILES.test(readFileSync(file, 'utf8')));
  const sheets = own.filter((file) => STYLE_SHEET.test(file));
  const vueFiles = own.filter((file) => file.endsWith('.vue'));
  const importing =
    (files: string[]): Rule =>
    (graph) =>
      files.some((file) => graph.has(file));

  return (file) => {
    if (!configFiles || configFiles.has(file)) return EVERY_SPEC;
    if (specFiles.has(file)) return importing([file]);
    if (isInside(config.fixturesFolder, file)) return importing([file, ...readers]);
    if (PROSE.test(file)) return importing([file]);
    // What a page spec's app is made of cannot be seen from here, nor what a removed file was.
    if (testingType === 'e2e' || !existsSync(file)) return EVERY_SPEC;
    // Sheets import each other, and Vue reads props from imported types, without a trace in the graph.
    if (STYLE_SHEET.test(file) && !SCRIPT.test(file))
      return own.includes(file) ? importing(sheets) : EVERY_SPEC;
    const isSource = own.includes(file) || (SCRIPT.test(file) && sourceFolders.has(topFolderOf(file)));
    return isSource ? importing([file, ...(file.endsWith('.ts') ? vueFiles : [])]) : EVERY_SPEC;
  };
}

/** The specs that the changes since a Git ref may affect. In doubt, a spec is among them. */
export async function changedSpecs(
  specs: SpecFile[],
  project: Project,
  bundler: Bundler,
  ref: string,
): Promise<SpecFile[]> {
  const { screenshotsFolder, videosFolder, downloadsFolder } = project.config;
  const outputs = [project.outputFolder, screenshotsFolder, videosFolder, downloadsFolder];
  const changed = (await changedFiles(project.root, ref)).filter(
    (file) => !file.includes('/node_modules/') && !outputs.some((folder) => isInside(folder, file)),
  );
  if (changed.length === 0) return [];

  const graphs: Graph[] = [];
  for (const spec of specs) {
    const files = await bundler.dependenciesOf?.(spec);
    graphs.push(files && new Set([spec.absolute, ...files].map(toPosix)));
  }
  const rules = changed.map(await createRules(project, graphs));
  const misses = await findMisses(project, specs);
  return specs.filter((spec, index) => {
    const graph = graphs[index];
    const mayReach = (file: string): boolean => Boolean(graph?.has(file)) || !misses(file, spec);
    return changed.some((file, place) => (!graph || rules[place]?.(graph)) && mayReach(file));
  });
}
