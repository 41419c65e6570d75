/** The longest plain text that whatever matches this glob must contain; empty if there is none. */
export function requiredText(glob: string): string {
  // Negation, alternatives, classes and `..` can each make any text optional.
  if (/[!{([\\]|\.\./.test(glob)) return '';
  return glob.split(/[*?/]/).reduce((longest, part) => (part.length > longest.length ? part : longest));
}
