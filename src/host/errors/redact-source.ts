import { HIDDEN_TEXT, type Secrets } from '../../protocol/secrets.ts';

const LITERAL = String.raw`(?<quote>['"\x60])(?:\\.|(?!\k<quote>)[^\\\r\n])+\k<quote>`;

/** The text in `.type('text', { log: false })`. */
const TYPED_QUIETLY = new RegExp(
  String.raw`(?<call>\.type\(\s*)${LITERAL}(?=\s*,\s*\{[^{}]*\blog['"]?\s*:\s*false\b)`,
  'g',
);

/** The text in `.get('#password').type('text')`, also with a command such as `.clear()` between them. */
const TYPED_AS_PASSWORD = new RegExp(
  String.raw`(?<call>(?:passw(?:or)?d|\bpwd?\b)[^()\r\n]{0,80}\)(?:\s*\.\w+\([^()\r\n]{0,80}\)){0,3}?\s*\.type\(\s*)${LITERAL}`,
  'gi',
);

/**
 * Hides a spec's secrets in its source, and keeps the number of lines. A test that is skipped, or fails early, never
 * says what it would have typed, so such texts are found by how they are written.
 */
export function redactSource(source: string, secrets: Secrets): string {
  const hidden = `$<call>$<quote>${HIDDEN_TEXT}$<quote>`;
  return source
    .replaceAll(TYPED_QUIETLY, hidden)
    .replaceAll(TYPED_AS_PASSWORD, hidden)
    .replaceAll(/[^\r\n]+/g, (line) => secrets.redact(line));
}
