import type { ReactNode } from 'react';
import type { Api } from '../../protocol/report.ts';
import type { BaselineCommit, ReviewItem } from '../../protocol/review.ts';
import { useAnswer } from './review-api.ts';

interface BaselineHistoryProps {
  item: ReviewItem;
  api?: Api;
  shown?: BaselineCommit;
  onShow(commit: BaselineCommit | undefined): void;
}

function CommitLine({ commit }: { commit: BaselineCommit }): ReactNode {
  return (
    <>
      <code>{commit.hash.slice(0, 7)}</code>
      <span className="truncate spacer">{commit.subject}</span>
      <span className="truncate muted">{commit.author}</span>
      <time className="muted" dateTime={commit.date}>
        {commit.date.slice(0, 10)}
      </time>
    </>
  );
}

/** The commits that changed a baseline. With a server, each one can be looked at. */
export function BaselineHistory({ item, api, shown, onShow }: BaselineHistoryProps): ReactNode {
  const { answer, error } = useAnswer(api, 'review-history', { id: item.id });
  const problem = error ?? answer?.problem;
  const live = problem ? undefined : answer?.commits;
  const commits = live ?? item.history;
  const absence = problem
    ? `No history: ${problem}`
    : api
      ? 'Reading…'
      : 'The report holds no history for it. Served by leyland report, it is read from Git.';
  return (
    <section className="review-history" aria-label="History">
      <h3>
        History of <code>{item.baseline}</code>
      </h3>
      {!commits?.length && <p className="muted">{commits ? 'It has not been committed yet.' : absence}</p>}
      {commits && commits.length > 0 && (
        <ol tabIndex={live ? undefined : 0}>
          {commits.map((commit) => (
            <li key={commit.hash}>
              {live ? (
                <button
                  type="button"
                  className="row"
                  aria-pressed={commit.hash === shown?.hash}
                  onClick={() => onShow(commit.hash === shown?.hash ? undefined : commit)}
                >
                  <CommitLine commit={commit} />
                </button>
              ) : (
                <div className="row">
                  <CommitLine commit={commit} />
                </div>
              )}
            </li>
          ))}
        </ol>
      )}
    </section>
  );
}
