import { MAX_COMMAND_DEPTH } from '../../protocol/limits.ts';
import { usageError } from '../errors/command-error.ts';
import type { QueryFunction } from './command.ts';

/** A fixed value and the queries that followed it. Replaying them finds elements again after a re-render. */
export type SubjectChain = readonly [unknown, ...QueryFunction[]];

export function replay([base, ...queries]: SubjectChain): unknown {
  return queries.reduce((subject, query) => query(subject), base);
}

/** The subject of each chain. A chain begun inside a command hands its subject up to that command's chain. */
export class Subjects {
  readonly #chains = new Map<string, SubjectChain>();
  readonly #parents = new Map<string, string>();
  readonly #depths = new Map<string, number>();

  get(chainerId: string): SubjectChain | undefined {
    return this.#chains.get(chainerId);
  }

  set(chainerId: string, chain: SubjectChain): void {
    for (let id: string | undefined = chainerId; id !== undefined; id = this.#parents.get(id)) {
      this.#chains.set(id, chain);
    }
  }

  addQuery(chainerId: string, query: QueryFunction): void {
    this.set(chainerId, [...(this.get(chainerId) ?? [undefined]), query]);
  }

  link(childId: string, parentId: string): void {
    const depth = (this.#depths.get(parentId) ?? 0) + 1;
    if (depth > MAX_COMMAND_DEPTH) {
      throw usageError(
        `Commands are nested more than ${MAX_COMMAND_DEPTH} deep, which is the limit. Look for a callback or a custom command that calls itself without end.`,
      );
    }
    this.#depths.set(childId, depth);
    this.#parents.set(childId, parentId);
  }

  /** Keeps the chains begun so far inside this one from changing its subject. */
  unlinkChildren(parentId: string): void {
    for (const [child, parent] of this.#parents) if (parent === parentId) this.#parents.delete(child);
  }
}
