import type { ReactNode } from 'react';
import type { CodeFrame } from '../../protocol/results.ts';
import { type Editor, EditorLink } from './editor-link.tsx';

const TOKEN =
  /('(?:\\.|[^'\\])*'|"(?:\\.|[^"\\])*"|`(?:\\.|[^`\\])*`|\/\/.*|\b(?:async|await|const|else|export|for|from|function|if|import|let|new|return|throw)\b)/;

const classOf = (token: string): string =>
  /^\w/.test(token) ? 'keyword' : token.startsWith('/') ? 'muted' : 'string';

function FrameLine({ text }: { text: string }): ReactNode {
  const [, marker, gutter = '', code = text] = /^([> ])([ \d]+)\|(.*)$/.exec(text) ?? [];
  const isCaret = /^\s*\^$/.test(code);
  return (
    <span className="code-line" data-mark={marker === '>' ? 'failed' : isCaret ? 'caret' : undefined}>
      <span className="code-gutter">{gutter}</span>
      {code.split(TOKEN).map((part, index) =>
        index % 2 === 1 ? (
          <span key={index} className={classOf(part)}>
            {part}
          </span>
        ) : (
          part
        ),
      )}
      {'\n'}
    </span>
  );
}

export function CodeFrameView({ codeFrame, editor }: { codeFrame: CodeFrame; editor?: Editor }): ReactNode {
  return (
    <figure className="code-box">
      <figcaption className="mono">
        <EditorLink location={codeFrame} editor={editor} />
      </figcaption>
      <pre tabIndex={0}>
        {codeFrame.frame.split('\n').map((text, index) => (
          <FrameLine key={index} text={text} />
        ))}
      </pre>
    </figure>
  );
}
