import './playground.css';
import { Check, Copy } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { QueryMatch } from '../../protocol/live-runner.ts';
import { Badge } from '../parts/badge.tsx';
import { IconButton } from '../parts/button.tsx';
import type { PlaygroundState } from './use-playground.ts';

/** The clipboard API is missing on an app's origin that is not secure, and the page shares that origin. */
function copy(text: string): boolean {
  const fill = (event: ClipboardEvent): void => {
    event.clipboardData?.setData('text/plain', text);
    event.preventDefault();
  };
  document.addEventListener('copy', fill);
  const isCopied = document.execCommand('copy');
  document.removeEventListener('copy', fill);
  return isCopied;
}

function Count({ match: { count, problem } }: { match: QueryMatch }): ReactNode {
  if (problem)
    return (
      <span className="playground-problem truncate" title={problem}>
        {problem.replaceAll('`', '')}
      </span>
    );
  return (
    <Badge tone={count === 1 ? 'passed' : 'warning'}>{`${count} ${count === 1 ? 'match' : 'matches'}`}</Badge>
  );
}

export function PlaygroundBar({
  playground,
  onClose,
}: {
  playground: PlaygroundState;
  onClose: () => void;
}): ReactNode {
  const { text, setText, match } = playground;
  const [copied, setCopied] = useState<string>();
  const isCopied = match !== undefined && copied === match.query;
  const copyQuery = (): void => void (match && copy(match.query) && setCopied(match.query));
  return (
    <>
      <input
        className="playground-field mono"
        aria-label="Query"
        aria-invalid={Boolean(match?.problem)}
        placeholder="Click an element, or type a selector or cy.get(…)"
        spellCheck={false}
        autoFocus
        value={text}
        onChange={(event) => setText(event.target.value)}
        onKeyDown={({ key }) => (key === 'Escape' ? onClose() : key === 'Enter' && copyQuery())}
      />
      <output className="playground-count" aria-label="Matches">
        {match && <Count match={match} />}
      </output>
      <IconButton
        icon={isCopied ? Check : Copy}
        label={isCopied ? 'Copied' : 'Copy the query'}
        disabled={!match}
        onClick={copyQuery}
      />
    </>
  );
}
