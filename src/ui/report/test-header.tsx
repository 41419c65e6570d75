import { Check, Link } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Badge } from '../parts/badge.tsx';
import { IconButton } from '../parts/button.tsx';
import { formatDuration } from '../parts/format.ts';
import { Notice } from '../parts/messages.tsx';
import { StateIcon } from '../parts/state-icon.tsx';
import { durationOf, type TestItem } from './test-items.ts';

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

export function TestHeader({ item, children }: { item: TestItem; children?: ReactNode }): ReactNode {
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
      {spec.warnings.length > 0 && (
        <div className="spec-warnings" role="group" aria-label="Warnings of the spec" tabIndex={0}>
          <Notice tone="warning">{spec.warnings.join('\n')}</Notice>
        </div>
      )}
    </>
  );
}
