import { resolve } from 'node:path';
import { stripVTControlCharacters } from 'node:util';
import type { Plugin, ViteDevServer } from 'vite';
import { isFile } from '../../files/is-file.ts';
import { toPosix } from '../../files/posix-path.ts';
import { manifestsAbove } from '../../packages/manifests.ts';

/** One error of esbuild's or of rolldown's. */
interface BuildProblem {
  text?: string;
  message?: string;
  location?: { file?: string } | null;
  loc?: { file?: string };
  id?: string;
}

function packageOf(file: string): string | undefined {
  const installed = /.*\/node_modules\/((?:@[^/]+\/)?[^/]+)/.exec(toPosix(file))?.[1];
  return installed ?? [...manifestsAbove(file)].find(({ name }) => name)?.name;
}

/** The packages that a failure of Vite's pre-bundling blames, each with its first problem. */
export function blamedPackages(failure: unknown): Map<string, string> {
  const { errors } = (failure ?? {}) as { errors?: BuildProblem[] };
  const blamed = new Map<string, string>();
  for (const problem of Array.isArray(errors) ? errors.toReversed() : []) {
    const file = resolve(problem?.location?.file ?? problem?.loc?.file ?? problem?.id ?? '');
    const name = isFile(file) && packageOf(file);
    const reason = stripVTControlCharacters(problem?.text ?? problem?.message ?? '').trim();
    if (name) blamed.set(name, reason.split('\n')[0]!);
  }
  return blamed;
}

/** Has these packages served file by file, so that their faults reach only the specs that import them. */
export function unbundledPlugin(names: ReadonlySet<string>): Plugin {
  const isKept = (specifier: string): boolean =>
    ![...names].some((name) => `${specifier}/`.startsWith(`${name}/`));
  return {
    name: 'leyland:unbundled',
    enforce: 'post',
    config(config) {
      if (names.size === 0) return;
      const { include, exclude = [] } = config.optimizeDeps ?? {};
      const changes = { include: include?.filter(isKept), exclude: [...exclude, ...names] };
      config.optimizeDeps = { ...config.optimizeDeps, ...changes };
    },
  };
}

/** Vite leaves the failure of its first pre-bundling unhandled. Returns a function that stops listening. */
export function onUnhandledFailure(handle: (failure: unknown) => boolean): () => void {
  const listener = (failure: unknown): void => {
    // With no other listener, Node would have thrown it.
    if (!handle(failure) && process.listenerCount('unhandledRejection') === 1) throw failure;
  };
  process.on('unhandledRejection', listener);
  return () => void process.off('unhandledRejection', listener);
}

/** It only logs the failure of a later one. */
export function onLoggedFailure(
  { config: { logger } }: ViteDevServer,
  handle: (failure: unknown) => void,
): void {
  const log = logger.error;
  logger.error = (message, options) => {
    if (message.includes('error while updating dependencies')) handle(options?.error);
    log.call(logger, message, options);
  };
}
