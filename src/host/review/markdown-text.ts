const LONGEST = 200;

const ENTITIES: Record<string, string> = { '&': '&amp;', '<': '&lt;', '>': '&gt;' };

/** Anyone's text as a table cell that shows just that: no markup, link, mention or reference to an issue. */
export function markdownText(text: string): string {
  const characters = Array.from(text.replace(/[\s\p{Cc}\u202a-\u202e\u2066-\u2069]+/gu, ' ').trim());
  const shown =
    characters.length > LONGEST ? `${characters.slice(0, LONGEST - 1).join('')}…` : characters.join('');
  return (
    shown
      .replace(/[\\`*_[\]|~$]|:(?=\/\/)|(?<=www)\./gi, '\\$&')
      .replace(/[&<>]/g, (sign) => ENTITIES[sign]!)
      // GitHub finds these after Markdown, where a backslash no longer counts. A zero-width space does.
      .replace(/[@#](?=\w)/g, '$&&#8203;')
  );
}
