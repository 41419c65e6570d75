import * as v from 'valibot';
import type { ReviewApi } from '../../protocol/review.ts';
import { readIfPresent } from '../../visual/baseline-file.ts';
import { messageOf, UserError } from '../errors/user-error.ts';
import { Approvals } from './approvals.ts';
import { changeAt, historyOf } from './baseline-history.ts';
import { baselinePathIn } from './baseline-path.ts';
import { comparisonOf } from './comparison.ts';
import type { ReviewFolders } from './plan-approval.ts';
import { itemsOf, type UntrustedItem } from './untrusted-review.ts';

type Routes = { [Name in keyof ReviewApi]: (body: unknown) => Promise<ReturnType<ReviewApi[Name]>> };

const ManySchema = v.object({ ids: v.array(v.string()), replaceChanged: v.optional(v.boolean(), false) });
const OneSchema = v.object({ id: v.string(), commit: v.optional(v.string()) });

/** The server checks token, Origin and Host before any of these. `review` is the report's, and is not trusted. */
export function reviewRoutes({ review, ...folders }: ReviewFolders & { review: unknown }): Routes {
  const { projectRoot } = folders;
  const approvals = new Approvals(folders);
  // Read on first use, so that a damaged review does not keep the rest of the report from being served.
  let items: Map<string, UntrustedItem> | undefined;
  const all = (): Map<string, UntrustedItem> => (items ??= itemsOf(review));

  function itemWith(id: string): UntrustedItem {
    const item = all().get(id);
    if (!item) throw new UserError('The report has no such snapshot. Reload the page.');
    return item;
  }

  /** The states of these, and of any that share a baseline with them. */
  function statesAround(changed: UntrustedItem[]): ReturnType<Routes['review-states']> {
    const baselines = new Set(changed.map((item) => item.baseline));
    return approvals.statesOf([...all().values()].filter((item) => baselines.has(item.baseline)));
  }

  async function baselineOf(id: string): Promise<{ baseline: string; path: string }> {
    const { baseline } = itemWith(id);
    const path = await baselinePathIn(projectRoot, baseline).catch((error: unknown) => {
      throw new UserError(`The report ${messageOf(error)}.`);
    });
    return { baseline, path };
  }

  return {
    'review-states': async () => approvals.statesOf([...all().values()]),
    async 'review-approve'(body) {
      const { ids, replaceChanged } = v.parse(ManySchema, body);
      const chosen = ids.map(itemWith);
      await approvals.approve(chosen, replaceChanged);
      return statesAround(chosen);
    },
    async 'review-undo'(body) {
      const chosen = v.parse(ManySchema, body).ids.map(itemWith);
      await approvals.undo(chosen);
      return statesAround(chosen);
    },
    async 'review-history'(body) {
      const { baseline } = await baselineOf(v.parse(OneSchema, body).id);
      return historyOf(projectRoot, baseline).then(
        (commits) => ({ commits }),
        (error: unknown) => ({ commits: [], problem: messageOf(error) }),
      );
    },
    async 'review-version'(body) {
      const { id, commit } = v.parse(OneSchema, body);
      const { baseline, path } = await baselineOf(id);
      return commit
        ? changeAt(projectRoot, baseline, commit)
        : comparisonOf(baseline, undefined, await readIfPresent(path));
    },
  };
}
