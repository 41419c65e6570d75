/** One command of a chain that finds an element. */
export type QueryStep =
  | { by: 'role'; role: string; name: string; native?: false }
  | { by: 'label'; text: string }
  | { by: 'testId'; id: string }
  | { by: 'css'; selector: string }
  | { by: 'index'; index: number }
  | { by: 'shadow' }
  | { by: 'iframe' };

/** A chain of Leyland's built-in queries, from the document to one element. */
export type ElementQuery = QueryStep[];

const ESCAPES: Record<string, string> = { '\\': '\\\\', "'": "\\'", '\n': '\\n', '\r': '\\r', '\t': '\\t' };

/** Control, format and unpaired characters are escaped too, as they would be unseen or lost in a file. */
export function stringLiteral(text: string): string {
  const escaped = text.replace(
    /['\\\p{Cc}\p{Cf}\p{Cs}\p{Zl}\p{Zp}\u00a0]/gu,
    (character) => ESCAPES[character] ?? `\\u{${character.codePointAt(0)?.toString(16)}}`,
  );
  return `'${escaped}'`;
}

function printStep(step: QueryStep, isFirst: boolean): string {
  switch (step.by) {
    case 'role': {
      const native = step.native === false ? ', native: false' : '';
      return `getByRole(${stringLiteral(step.role)}, { name: ${stringLiteral(step.name)}${native} })`;
    }
    case 'label':
      return `findByLabelText(${stringLiteral(step.text)})`;
    case 'testId':
      return `findByTestId(${stringLiteral(step.id)})`;
    case 'css':
      return `${isFirst ? 'get' : 'find'}(${stringLiteral(step.selector)})`;
    case 'index':
      return `eq(${Number(step.index)})`;
    case 'shadow':
      return 'shadow()';
    case 'iframe':
      return 'iframe()';
  }
}

/** The query as a spec has it, such as `cy.getByRole('button', { name: 'Save' })`. */
export function printQuery(query: ElementQuery): string {
  return ['cy', ...query.map((step, index) => printStep(step, index === 0))].join('.');
}
