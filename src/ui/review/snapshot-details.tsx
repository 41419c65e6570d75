import { Check, Undo2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Api } from '../../protocol/report.ts';
import { type BaselineCommit, type Comparison, formatShare, type ReviewItem } from '../../protocol/review.ts';
import { Button } from '../parts/button.tsx';
import { Notice } from '../parts/messages.tsx';
import { BaselineHistory } from './baseline-history.tsx';
import { ImageViewer, type SideLabels } from './image-viewer.tsx';
import { useAnswer } from './review-api.ts';
import { StatusBadge } from './status-badge.tsx';
import { TextDiff } from './text-diff.tsx';
import type { Approvals } from './use-approvals.ts';
import { ViewControls, type ViewSettings } from './view-controls.tsx';

interface SnapshotDetailsProps {
  item: ReviewItem;
  api?: Api;
  approvals: Approvals;
  view: ViewSettings;
  onApprove(): void;
}

function Causes({ item: { causes, consequences, changedRatio, kind } }: { item: ReviewItem }): ReactNode {
  const amount = changedRatio
    ? `${formatShare(changedRatio)} of the ${kind === 'text' ? 'lines' : 'pixels'} changed`
    : '';
  const remarks = [amount, consequences].filter(Boolean).join('; ');
  if (causes.length === 0 && !remarks) return null;
  return (
    <section className="review-causes" aria-label="Causes">
      {causes.length > 0 && (
        <ul className="mono" tabIndex={0}>
          {causes.map((cause, index) => (
            <li key={index}>{cause}</li>
          ))}
        </ul>
      )}
      {remarks && <p className="muted">{remarks}</p>}
    </section>
  );
}

function Actions({ item, approvals, onApprove }: SnapshotDetailsProps): ReactNode {
  const approval = approvals.stateOf(item);
  if (approval?.state === 'stale')
    return <Button onClick={() => approvals.approve([item], true)}>Replace it anyway</Button>;
  if (approval?.state === 'approved' && approval.canUndo) {
    return (
      <Button icon={Undo2} onClick={() => approvals.undo([item])}>
        Undo
      </Button>
    );
  }
  return (
    approval?.state === 'pending' && (
      <Button variant="primary" icon={Check} aria-keyshortcuts="a" onClick={onApprove}>
        Approve
      </Button>
    )
  );
}

function labelsFor(item: ReviewItem, commit?: BaselineCommit): SideLabels {
  if (commit) return { before: 'Before', after: `After ${commit.hash.slice(0, 7)}` };
  return { before: 'Baseline', after: item.status === 'matched' ? 'Baseline' : 'This run' };
}

function absenceOf({ status }: ReviewItem): string {
  return status === 'matched'
    ? 'It matched its baseline, so the report holds no copy of it.'
    : 'Its files are not in this report.';
}

/** One snapshot: why it differs, how it looks, and what its baseline has been. Give it the item's id as its key. */
export function SnapshotDetails(props: SnapshotDetailsProps): ReactNode {
  const { item, api, approvals, view } = props;
  const [commit, setCommit] = useState<BaselineCommit>();
  const asksServer = api && (commit || item.status === 'matched');
  const version = useAnswer(
    api,
    'review-version',
    asksServer ? { id: item.id, commit: commit?.hash } : undefined,
  );
  const shown: Comparison | undefined = asksServer ? version.answer : item;
  const hasImage = Boolean(shown?.before ?? shown?.after);
  const approval = approvals.stateOf(item);

  return (
    <section className="column" aria-label="Snapshot">
      <div className="toolbar review-title">
        <div className="review-row-text">
          <h2 className="truncate">{item.name}</h2>
          <span className="truncate muted">{[item.spec, ...item.titlePath].join(' › ')}</span>
        </div>
        <StatusBadge item={item} approval={approval} />
        <Actions {...props} />
      </div>
      {approval && 'reason' in approval && (
        <Notice tone={approval.state === 'stale' ? 'warning' : 'failed'}>{approval.reason}</Notice>
      )}
      {item.status === 'unreadable' && (
        <Notice tone="failed">
          The baseline could not be read, and was left as it is. Restore it, or delete it to have a new one
          made.
        </Notice>
      )}
      {commit ? (
        <div className="toolbar">
          <span className="truncate spacer">
            What <code>{commit.hash.slice(0, 7)}</code> changed: {commit.subject}
          </span>
          <Button onClick={() => setCommit(undefined)}>Back to this run</Button>
        </div>
      ) : (
        <Causes item={item} />
      )}
      {hasImage && (
        <div className="toolbar review-controls">
          <ViewControls view={view} hasModes={Boolean(shown?.before && shown.after)} />
        </div>
      )}
      <div className="scroll review-canvas" role="group" aria-label="Before and after" tabIndex={0}>
        {version.error && <Notice tone="failed">{version.error}</Notice>}
        {shown && hasImage && (
          <ImageViewer
            before={shown.before}
            after={shown.after}
            diff={shown.diff}
            labels={labelsFor(item, commit)}
            subject={item.name}
            view={view}
          />
        )}
        {shown?.textDiff && (
          <TextDiff lines={shown.textDiff} isPlain={!commit && item.status === 'matched'} />
        )}
        {shown && !hasImage && !shown.textDiff && (
          <p className="muted review-absence">
            {asksServer ? 'There is nothing that can be shown.' : absenceOf(item)}
          </p>
        )}
      </div>
      <BaselineHistory item={item} api={api} shown={commit} onShow={setCommit} />
    </section>
  );
}
