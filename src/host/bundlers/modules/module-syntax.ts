import type { ESTree } from 'rolldown/utils';
import { type ImportedName, NAMESPACE } from '../../../protocol/modules.ts';
import { namesIn } from './scan-body.ts';
import { type Edit, overwrite } from './text-edits.ts';

const DEFAULT_VARIABLE = '__leyland_default';

const nameOf = (node: ESTree.ModuleExportName): string => (node.type === 'Literal' ? node.value : node.name);

/** Reads a module's `import` and `export` statements, and collects the edits that remove them. */
export class ModuleSyntax {
  /** The first mention of each module that it imports. */
  readonly sources: ESTree.StringLiteral[] = [];
  /** By local name. */
  readonly imports = new Map<string, ImportedName>();
  /** The local name of each export. */
  readonly exports = new Map<string, string>();
  readonly reexports: [string, ImportedName][] = [];
  readonly stars: number[] = [];
  /** The code that remains. */
  readonly statements: ESTree.Node[] = [];
  readonly edits: Edit[] = [];
  /** Has to run before any module is evaluated. */
  prologue = '';
  /** An import has attributes or a phase, which only the browser can honour. */
  needsBrowser = false;

  readonly #code: string;
  readonly #requests = new Map<string, number>();

  constructor(code: string, program: ESTree.Program) {
    this.#code = code;
    if (program.hashbang) this.#overwrite(program.hashbang.start, program.hashbang.end);
    for (const statement of program.body) this.#read(statement);
    for (const [name, local] of this.exports) {
      const imported = this.imports.get(local);
      if (!imported) continue;
      this.exports.delete(name);
      this.reexports.push([name, imported]);
    }
  }

  #read(node: ESTree.Statement): void {
    switch (node.type) {
      case 'ImportDeclaration': {
        const request = this.#request(node);
        this.needsBrowser ||= Boolean(node.phase);
        for (const entry of node.specifiers) {
          const name = entry.type === 'ImportSpecifier' ? nameOf(entry.imported) : 'default';
          this.imports.set(entry.local.name, [
            request,
            entry.type === 'ImportNamespaceSpecifier' ? NAMESPACE : name,
          ]);
        }
        break;
      }
      case 'ExportAllDeclaration':
        if (node.exported) this.reexports.push([nameOf(node.exported), [this.#request(node), NAMESPACE]]);
        else this.stars.push(this.#request(node));
        break;
      case 'ExportNamedDeclaration': {
        if (node.declaration) {
          for (const name of namesIn(node.declaration)) this.exports.set(name, name);
          return this.#keep(node, node.declaration);
        }
        const request = node.source ? this.#request(node) : undefined;
        for (const { exported, local } of node.specifiers) {
          if (request === undefined) this.exports.set(nameOf(exported), nameOf(local));
          else this.reexports.push([nameOf(exported), [request, nameOf(local)]]);
        }
        break;
      }
      case 'ExportDefaultDeclaration':
        return this.#readDefault(node);
      default:
        return void this.statements.push(node);
    }
    // The semicolon keeps the statements on either side apart.
    this.#overwrite(node.start, node.end, ';');
  }

  #readDefault(node: ESTree.ExportDefaultDeclaration): void {
    const { declaration } = node;
    const [name] = declaration.type.endsWith('Declaration') ? namesIn(declaration) : [];
    this.exports.set('default', name ?? DEFAULT_VARIABLE);
    if (name) return this.#keep(node, declaration);

    if (declaration.type === 'FunctionDeclaration') {
      const position = this.#endOf(/\(/, declaration.start) - 1;
      this.#overwrite(position, position, ` ${DEFAULT_VARIABLE}`);
      this.prologue = `Object.defineProperty(${DEFAULT_VARIABLE},"name",{value:"default"});`;
      return this.#keep(node, declaration);
    }
    // As the value of a property, an anonymous function or class is named "default", as it should be.
    const end = this.#code[node.end - 1] === ';' ? node.end - 1 : node.end;
    this.#overwrite(node.start, this.#endOf(/default/, node.start), `const ${DEFAULT_VARIABLE}={default:`);
    this.#overwrite(end, end, '}.default;');
    this.statements.push(declaration);
  }

  /** Where the next match outside a comment ends. */
  #endOf(pattern: RegExp, from: number): number {
    const search = new RegExp(String.raw`(?:/\*[^]*?\*/|//.*|[^/])*?${pattern.source}`, 'y');
    search.lastIndex = from;
    search.test(this.#code);
    return search.lastIndex;
  }

  #keep(statement: ESTree.Node, declaration: ESTree.Node): void {
    this.#overwrite(statement.start, declaration.start, ';');
    this.statements.push(declaration);
  }

  #request({ source, attributes }: Pick<ESTree.ExportNamedDeclaration, 'source' | 'attributes'>): number {
    this.needsBrowser ||= attributes.length > 0;
    const specifier = source!.value;
    if (!this.#requests.has(specifier)) this.#requests.set(specifier, this.sources.push(source!) - 1);
    return this.#requests.get(specifier)!;
  }

  #overwrite(start: number, end: number, text?: string): void {
    this.edits.push(overwrite(this.#code, start, end, text));
  }
}
