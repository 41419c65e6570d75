import { type ReactNode, useState } from 'react';
import type { SourceLocation } from '../../protocol/report.ts';

/** Opens a file through the host, or where there is none, gives a URL that an editor handles. */
export type Editor =
  { open: (location: SourceLocation) => unknown } | { href: (location: SourceLocation) => string };

export function EditorLink({ location, editor }: { location: SourceLocation; editor?: Editor }): ReactNode {
  const [problem, setProblem] = useState<string>();
  const { file, line, column } = location;
  const text = `${file}:${line}:${column}`;
  if (!editor) return text;

  async function open(through: (location: SourceLocation) => unknown): Promise<void> {
    setProblem(undefined);
    try {
      await through({ file, line, column });
    } catch (error) {
      setProblem(error instanceof Error ? error.message : String(error));
    }
  }

  return (
    <>
      {'href' in editor ? (
        <a className="editor-link" href={editor.href(location)} title="Open in the editor">
          {text}
        </a>
      ) : (
        <button
          type="button"
          className="editor-link"
          title="Open in the editor"
          onClick={() => open(editor.open)}
        >
          {text}
        </button>
      )}
      {problem && (
        <span className="editor-problem" role="alert">
          {problem}
        </span>
      )}
    </>
  );
}
