import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { REPOSITORY } from './run-leyland.ts';

/** The code blocks of one language on a page of the manual, in order. */
export function examplesOf(page: string, language: string): string[] {
  const text = readFileSync(join(REPOSITORY, 'docs', `${page}.md`), 'utf8');
  return [...text.matchAll(new RegExp(`^\`{3}${language}\n(.*?)^\`{3}`, 'gms'))].map((match) => match[1]!);
}
