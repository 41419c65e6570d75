import { Check, Link } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { ReviewData } from '../../protocol/review.ts';
import { Badge } from '../parts/badge.tsx';
import { IconButton } from '../parts/button.tsx';
import { formatDuration, plural } from '../parts/format.ts';
import { Notice } from '../parts/messages.tsx';
import { StateIcon } from '../parts/state-icon.tsx';
import { hrefOf } from './route.ts';
import { durationOf, type TestItem } from './test-items.ts';

interface TestHeaderProps {
  item: TestItem;
  review?: ReviewData;
  children?: ReactNode;
}

function CopyLinkButton(): ReactNode {
  const [copied, setCopied] = useState<string>();
  const isCopied = copied === location.href;
  const copy = (): Promise<void> =>
    navigator.clipboard.writeText(location.href).then(
      () => setCopied(location.href),
      () => {},
    );
  // A page on plain HTTP has no clipboard, and the address bar holds the same link.
  if (!navigator.clipboard) return null;
  return (
    <IconButton
      icon={isCopied ? Check : Link}
      label={isCopied ? 'Link copied' : 'Copy link'}
      onClick={copy}
    />
  );
}

function ReviewLink({ item: { spec, test }, review }: Omit<TestHeaderProps, 'children'>): ReactNode {
  const title = JSON.stringify(test?.titlePath);
  const changes = review?.items.filter(
    (change) => change.approval && change.spec === spec.path && JSON.stringify(change.titlePath) === title,
  );
  if (!changes?.length) return null;
  return (
    <Notice tone="accent">
      <a
        href={hrefOf({ view: 'review', id: changes[0]!.id })}
      >{`Review ${plural(changes.length, 'snapshot')}`}</a>
    </Notice>
  );
}

export function TestHeader({ item, review, children }: TestHeaderProps): ReactNode {
  const { verdict, title, spec, test } = item;
  const place = [spec.path, ...(test?.titlePath.slice(0, -1) ?? [])].join(' › ');
  return (
    <>
      <div className="test-header">
        <StateIcon state={verdict} decorative={verdict === 'flaky'} />
        <h2>{test?.titlePath.at(-1) ?? title}</h2>
        <CopyLinkButton />
        <p className="muted">
          {place}
          {test?.attempts[0] && ` · ${formatDuration(durationOf(test))}`}{' '}
          {verdict === 'flaky' && <Badge tone="warning">passed on a retry</Badge>}
        </p>
        {children}
      </div>
      <ReviewLink item={item} review={review} />
      {spec.warnings.length > 0 && (
        <div className="spec-warnings" role="group" aria-label="Warnings of the spec" tabIndex={0}>
          <Notice tone="warning">{spec.warnings.join('\n')}</Notice>
        </div>
      )}
    </>
  );
}
