import { existsSync, readFileSync } from 'node:fs';
import { readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { ResolvedConfig } from 'vite';
import type { Project } from '../../config/project.ts';
import { writeWhole } from '../../files/write-whole.ts';
import type { WrappedModule } from '../modules/wrap-module.ts';
import { dependenciesKey, type FileStamps, settingsKey, stampFiles } from './cache-key.ts';
import type { ModuleUrls } from './module-urls.ts';

interface Entry {
  module: WrappedModule;
  /** Of what Vite made of the module. While that is the same, `module` holds whatever else has changed. */
  hash: string;
  /** Vite need not be asked, as long as the keys match and the module's file is unchanged. */
  isTrusted: boolean;
}

interface CacheFile {
  version: string;
  settings: string;
  dependencies: string;
  files: FileStamps;
  entries: Entry[];
}

const SCRIPT = /\.[cm]?[jt]sx?$/;

/** Code whose transform reads other files. */
const READS_OTHER_FILES = /import\.meta\.glob|macro['"/.]/;

/** Each build of Leyland has its own version, since it may wrap modules differently. */
async function formatVersion(): Promise<string> {
  const { size, mtimeMs, ctimeMs } = await stat(new URL(import.meta.url));
  return `1 ${size} ${mtimeMs} ${ctimeMs}`;
}

/**
 * Keeps wrapped modules on disk. Skipping Vite's transform is allowed only for plain scripts, under plugins known
 * to be pure, while nothing has changed but other modules. In any doubt only the wrapping is saved.
 */
export class ModuleCache {
  readonly #vite: ResolvedConfig;
  readonly #urls: ModuleUrls;
  readonly #path: string;
  readonly #entries = new Map<string, Entry>();
  readonly #stored = new Set<Entry>();
  #current: Pick<CacheFile, 'version' | 'settings' | 'files'> = { version: '', settings: '', files: {} };
  #canTrust = false;
  #isDirty = false;

  constructor(vite: ResolvedConfig, urls: ModuleUrls) {
    this.#vite = vite;
    this.#urls = urls;
    this.#path = join(vite.cacheDir, 'modules.bin');
  }

  async load(project: Project, hasPurePlugins: boolean): Promise<void> {
    this.#canTrust = hasPurePlugins && !this.#vite.optimizeDeps.force && !process.env.LEYLAND_NO_CACHE;
    const dependencies = dependenciesKey(this.#vite);
    const [version, files, saved] = await Promise.all([
      formatVersion(),
      this.#canTrust ? stampFiles(project) : {},
      readFile(this.#path)
        .then((bytes) => deserialize(bytes) as CacheFile)
        .catch(() => undefined),
    ]);
    const settings = this.#canTrust ? await settingsKey(project, this.#vite, files) : '';
    this.#current = { version, settings, files };
    if (saved?.version !== version) return;

    for (const entry of saved.entries) this.#entries.set(entry.module.url, entry);
    if (!this.#canTrust || saved.settings !== settings || saved.dependencies !== dependencies)
      this.distrust();
    else this.#distrustChanged(saved.files, files);
  }

  trusted(url: string): WrappedModule | undefined {
    const entry = this.#entries.get(url);
    return entry?.isTrusted ? entry.module : undefined;
  }

  withHash(url: string, hash: string): WrappedModule | undefined {
    const entry = this.#entries.get(url);
    return entry?.hash === hash ? entry.module : undefined;
  }

  /** True for a module that a plugin makes up. */
  isGenerated(url: string): boolean {
    return !this.#canTrust && !existsSync(this.#urls.toFile(url));
  }

  store(module: WrappedModule, hash: string): void {
    const entry = { module, hash, isTrusted: this.#canTrust && this.#isSelfContained(module) };
    this.#isDirty ||= entry.isTrusted || this.#entries.get(module.url)?.hash !== hash;
    this.#entries.set(module.url, entry);
    this.#stored.add(entry);
  }

  /** @param files Only the modules of these files; by default, all. */
  distrust(files?: Set<string>): void {
    for (const entry of this.#entries.values())
      if (!files || files.has(this.#urls.toFile(entry.module.url))) entry.isTrusted = false;
  }

  /** Never rejects: a cache that cannot be written only costs time. */
  async save(): Promise<void> {
    if (!this.#isDirty) return;
    const entries = [...this.#entries.values()].filter(
      (entry) =>
        entry.isTrusted || this.#stored.has(entry) || existsSync(this.#urls.toFile(entry.module.url)),
    );
    const content: CacheFile = { ...this.#current, dependencies: dependenciesKey(this.#vite), entries };
    try {
      await writeWhole(this.#path, serialize(content));
    } catch {
      this.#isDirty = false;
    }
  }

  /** A new or removed file may change what an import resolves to, and a file that is no module may be a config. */
  #distrustChanged(before: FileStamps, now: FileStamps): void {
    const changed = new Set(Object.keys({ ...before, ...now }).filter((file) => before[file] !== now[file]));
    if (changed.size === 0) return;
    const unexplained = new Set(changed);
    for (const entry of this.#entries.values()) {
      const file = this.#urls.toFile(entry.module.url);
      if (!changed.has(file)) continue;
      entry.isTrusted = false;
      if (file in before && file in now && !file.endsWith('.json')) unexplained.delete(file);
    }
    if (unexplained.size > 0) this.distrust();
  }

  #isSelfContained({ url, requests, dynamicRequests }: WrappedModule): boolean {
    const isDependency = (file: string): boolean => file.startsWith(`${this.#vite.cacheDir}/`);
    const isWatched = (request: string | null): boolean => {
      if (request === null || !this.#urls.isServed(request) || request.endsWith('/@vite/client')) return true;
      const file = this.#urls.toFile(request);
      return file in this.#current.files || isDependency(file);
    };
    if (!SCRIPT.test(url) || ![url, ...requests, ...dynamicRequests].every(isWatched)) return false;
    const file = this.#urls.toFile(url);
    return isDependency(file) || !READS_OTHER_FILES.test(readFileSync(file, 'utf8'));
  }
}
