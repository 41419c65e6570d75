import type { Compilation } from 'webpack';

/** Adds the entries' scripts and style sheets at the end of the head, where html-webpack-plugin puts them. */
export function frameDocument(indexHtml: string, compilation: Compilation, publicPath: string): string {
  const { scriptType, module } = compilation.outputOptions;
  const loading = scriptType === 'module' || module ? 'type="module"' : 'defer';
  const files = new Set([...compilation.entrypoints.values()].flatMap((entry) => entry.getFiles()));
  const tags = [...files].map((file) => {
    const url = encodeURI(publicPath + file);
    if (/\.css(\?|$)/.test(file)) return `<link rel="stylesheet" href="${url}">`;
    return /\.m?js(\?|$)/.test(file) ? `<script ${loading} src="${url}"></script>` : '';
  });
  const position = /<\/head>|<body\b|$/i.exec(indexHtml)!.index;
  return indexHtml.slice(0, position) + tags.join('') + indexHtml.slice(position);
}
