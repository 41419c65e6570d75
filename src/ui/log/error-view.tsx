import './error-view.css';
import type { ReactNode } from 'react';
import type { FailureContext, HookName, TestError } from '../../protocol/results.ts';
import { CodeFrameView } from './code-frame-view.tsx';
import { DiffView } from './diff-view.tsx';
import { type Editor, EditorLink } from './editor-link.tsx';

export interface ErrorViewProps {
  error: TestError;
  failedHook?: HookName;
  context?: FailureContext;
  editor?: Editor;
}

/** A frame that the host has mapped to a file of the project. */
const SOURCE_FRAME = /^(at (?:.*? \()?)(?![a-z]+:\/\/)(.+):(\d+):(\d+)(\)?)$/;

function StackFrame({ text, editor }: { text: string; editor?: Editor }): ReactNode {
  const [, before, file, line, column, after] = SOURCE_FRAME.exec(text) ?? [];
  if (!file) return <li>{text}</li>;
  return (
    <li>
      {before}
      <EditorLink location={{ file, line: Number(line), column: Number(column) }} editor={editor} />
      {after}
    </li>
  );
}

function Section({
  title,
  isOpen,
  children,
}: {
  title: string;
  isOpen?: boolean;
  children: ReactNode[];
}): ReactNode {
  if (children.length === 0) return null;
  return (
    <details open={isOpen}>
      <summary>{title}</summary>
      <ul className="mono">{children}</ul>
    </details>
  );
}

/** Backticks enclose code in the messages of commands. They stay in the text, unseen, so a copy of it is exact. */
function withCode(message: string): ReactNode {
  const backtick = <span className="backtick">`</span>;
  return message.split(/`([^`\n]+)`/).map((part, index) =>
    index % 2 === 1 ? (
      <code key={index}>
        {backtick}
        {part}
        {backtick}
      </code>
    ) : (
      part
    ),
  );
}

export function ErrorView({ error, failedHook, context, editor }: ErrorViewProps): ReactNode {
  const frames = error.stack.split('\n').flatMap((frame) => frame.trim() || []);
  const items = (texts: string[] = []): ReactNode[] =>
    texts.map((text, index) => <li key={index}>{text}</li>);
  return (
    <div className="error-view" role="group" aria-label="Error">
      <p className="error-name">
        <strong>{error.name}</strong>{' '}
        {failedHook && <span className="muted">{`in a "${failedHook}" hook`}</span>}
      </p>
      <p className="error-message">{withCode(error.message.trim())}</p>
      {error.diff && <DiffView {...error.diff} />}
      {error.codeFrame && <CodeFrameView codeFrame={error.codeFrame} editor={editor} />}
      <Section title="Failed requests" isOpen>
        {items(context?.failedRequests)}
      </Section>
      <Section title="Console errors" isOpen>
        {items(context?.consoleErrors)}
      </Section>
      <Section title="Stack trace" isOpen={!error.codeFrame}>
        {frames.map((text, index) => (
          <StackFrame key={index} text={text} editor={editor} />
        ))}
      </Section>
    </div>
  );
}
