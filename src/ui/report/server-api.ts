import type { Api, ReportData } from '../../protocol/report.ts';
import type { Editor } from '../log/editor-link.tsx';

export const callServer: Api = async (name, body) => {
  const request = {
    method: 'POST',
    headers: { 'content-type': 'application/json' },
    body: JSON.stringify(body ?? null),
  };
  const response = await fetch(`api/${name}`, request).catch(() => {
    throw new Error('The server does not answer. Start `leyland report` again.');
  });
  if (!response.ok) throw new Error(await response.text());
  return response.json();
};

/** A page opened from disk can reach an editor only through its URL scheme. */
export function editorFor({ isServed, projectRoot }: ReportData): Editor {
  if (isServed) return { open: (location) => callServer('open-in-editor', location) };
  return {
    href({ file, line, column }) {
      const path = `${projectRoot}/${file}`.split('/').filter(Boolean).map(encodeURIComponent).join('/');
      return `vscode://file/${path.replace('%3A', ':')}:${line}:${column}`;
    },
  };
}
