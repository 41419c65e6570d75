import { stripVTControlCharacters } from 'node:util';
import type { TestError } from '../../../protocol/results.ts';
import { messageOf } from '../../errors/user-error.ts';

/** Why a module could not be packed. */
export interface ModuleFailure {
  error: TestError;
  /** A browser that asked for the module itself would fail too. */
  isCertain: boolean;
}

interface ViteError {
  name?: string;
  plugin?: string;
  id?: string;
  loc?: { file?: string; line?: number; column?: number };
}

/** An error of Vite's `transformRequest`. One with no plugin may only mean that a middleware serves the module. */
export function transformFailure(thrown: unknown, file: string): ModuleFailure {
  const { name = 'Error', plugin, id, loc } = (thrown ?? {}) as ViteError;
  const source = (loc?.file || id || file).replace(/\?.*/, '');
  const stack = loc?.line ? `    at ${source}:${loc.line}:${(loc.column ?? 0) + 1}` : '';
  const message = stripVTControlCharacters(messageOf(thrown)).trim();
  return {
    error: { name, message: stack || message.includes(source) ? message : `${source}: ${message}`, stack },
    isCertain: plugin !== undefined,
  };
}

/** An error of `wrapModule`, whose parser may know less than the browser's. */
export function wrapFailure(thrown: unknown, absoluteUrl: string): ModuleFailure {
  const { name, message, place } = thrown as Error & { place?: string };
  return { error: { name, message, stack: place ? `    at ${absoluteUrl}:${place}` : '' }, isCertain: false };
}
