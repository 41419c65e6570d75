import * as v from 'valibot';
import { REVIEW_VERSION } from '../../protocol/review.ts';
import { UserError } from '../errors/user-error.ts';

const StepSchema = v.object({ from: v.string(), to: v.string(), hashBefore: v.nullable(v.string()) });

/** The part of an item that the server acts on. */
const ItemSchema = v.object({
  id: v.string(),
  baseline: v.string(),
  after: v.optional(v.object({ file: v.string() })),
  approval: v.optional(v.array(StepSchema)),
});

export type UntrustedItem = v.InferOutput<typeof ItemSchema>;

/** Checks the shape of a report's review. What its paths name is checked when they are used. */
export function itemsOf(review: unknown): Map<string, UntrustedItem> {
  if (review === undefined) return new Map();
  if (v.is(v.object({ version: v.number() }), review) && review.version > REVIEW_VERSION) {
    throw new UserError(
      'The snapshots of this report come from a newer Leyland. Upgrade leyland to review them.',
    );
  }
  const parsed = v.safeParse(v.object({ items: v.array(ItemSchema) }), review);
  const items = new Map(parsed.success ? parsed.output.items.map((item) => [item.id, item]) : []);
  // With one id for two items, the page could show the first and the server approve the second.
  if (parsed.success && items.size === parsed.output.items.length) return items;
  throw new UserError('The snapshots of this report are damaged. Download it again.');
}
