import type { ESTree } from 'rolldown/utils';

type Node = ESTree.Node;

export interface ImportUse {
  name: string;
  end: number;
  /** `callee`: it is called, and must get no `this`. `shorthand`: it is also a property's key. */
  role: 'value' | 'callee' | 'shorthand';
}

/** What in a module's code cannot stay as it is inside a function. */
export interface ModuleBody {
  uses: ImportUse[];
  metas: Node[];
  dynamicImports: ESTree.ImportExpression[];
  hasTopLevelAwait: boolean;
}

/** The variables that a pattern or a declaration binds. */
export function namesIn(node: Node | null | undefined): string[] {
  switch (node?.type) {
    case 'Identifier':
      return [node.name];
    case 'VariableDeclaration':
      return node.declarations.flatMap(({ id }) => namesIn(id));
    case 'FunctionDeclaration':
    case 'ClassDeclaration':
      return namesIn(node.id);
    case 'ObjectPattern':
      return node.properties.flatMap((entry) => namesIn(entry.type === 'Property' ? entry.value : entry));
    case 'ArrayPattern':
      return node.elements.flatMap(namesIn);
    case 'AssignmentPattern':
      return namesIn(node.left);
    case 'RestElement':
      return namesIn(node.argument);
    default:
      return [];
  }
}

const STATEMENT_KEYS = [
  'body',
  'consequent',
  'alternate',
  'init',
  'left',
  'block',
  'handler',
  'finalizer',
  'cases',
];

/** The `var`s of these statements and of all statements inside them, short of other functions. */
function hoistedNames(nodes: Node[], names: string[] = []): string[] {
  for (const node of nodes) {
    if (node.type === 'VariableDeclaration' && node.kind === 'var') names.push(...namesIn(node));
    if (!/Statement$|^CatchClause$|^SwitchCase$/.test(node.type)) continue;
    for (const key of STATEMENT_KEYS) {
      const child = (node as unknown as Record<string, Node | Node[] | null>)[key];
      if (child) hoistedNames(Array.isArray(child) ? child : [child], names);
    }
  }
  return names;
}

/** The variables that come into scope with this node. Function bodies and their `var`s are dealt with apart. */
function declaredBy(node: Node): string[] | undefined {
  const declarations = (nodes: (Node | null)[]): string[] =>
    nodes.flatMap((child) => (child?.type.endsWith('Declaration') ? namesIn(child) : []));
  switch (node.type) {
    case 'BlockStatement':
      return declarations(node.body);
    case 'StaticBlock':
      return hoistedNames(node.body, declarations(node.body));
    case 'ForStatement':
      return declarations([node.init]);
    case 'ForInStatement':
    case 'ForOfStatement':
      return declarations([node.left]);
    case 'CatchClause':
      return namesIn(node.param);
    case 'ClassExpression':
      return namesIn(node.id);
    default:
      return undefined;
  }
}

/** @param imported The local names of the module's imports. */
export function scanBody(statements: Node[], imported: ReadonlySet<string>): ModuleBody {
  const found: ModuleBody = { uses: [], metas: [], dynamicImports: [], hasTopLevelAwait: false };
  /** The imports that inner variables hide at the current place. */
  const hidden: string[] = [];
  let functionDepth = 0;

  function inScope(names: string[], visitInside: () => void): void {
    const { length } = hidden;
    for (const name of names) if (imported.has(name)) hidden.push(name);
    visitInside();
    hidden.length = length;
  }

  function visitChildren(node: Node): void {
    for (const key in node) {
      const child = (node as unknown as Record<string, unknown>)[key];
      if (Array.isArray(child)) for (const item of child) visit(item as Node | null);
      else if (typeof child === 'object') visit(child as Node | null);
    }
  }

  function visitFunction({ id, params, body }: ESTree.Function | ESTree.ArrowFunctionExpression): void {
    functionDepth++;
    inScope([...namesIn(id), ...params.flatMap(namesIn)], () => {
      for (const param of params) visit(param);
      if (body) inScope(hoistedNames([body]), () => visit(body));
    });
    functionDepth--;
  }

  function visit(node: Node | null | undefined, role: ImportUse['role'] = 'value'): void {
    if (!node) return;
    switch (node.type) {
      case 'Identifier':
        if (imported.has(node.name) && !hidden.includes(node.name)) {
          found.uses.push({ name: node.name, end: node.end, role });
        }
        return;
      case 'Literal':
      case 'TemplateElement':
      case 'BreakStatement':
      case 'ContinueStatement':
        return;
      case 'LabeledStatement':
        return visit(node.body);
      case 'MemberExpression':
        visit(node.object);
        return node.computed ? visit(node.property) : undefined;
      case 'CallExpression':
        visit(node.callee, 'callee');
        return node.arguments.forEach((argument) => visit(argument));
      case 'TaggedTemplateExpression':
        visit(node.tag, 'callee');
        return visit(node.quasi);
      case 'Property':
      case 'MethodDefinition':
      case 'PropertyDefinition':
      case 'AccessorProperty':
        if (node.computed) visit(node.key);
        return visit(node.value, node.type === 'Property' && node.shorthand ? 'shorthand' : 'value');
      case 'FunctionDeclaration':
      case 'FunctionExpression':
      case 'ArrowFunctionExpression':
        return visitFunction(node);
      case 'SwitchStatement':
        visit(node.discriminant);
        return inScope(
          node.cases.flatMap(({ consequent }) => consequent.flatMap(namesIn)),
          () => node.cases.forEach((branch) => visit(branch)),
        );
      case 'MetaProperty':
        if (node.meta.name === 'import') found.metas.push(node);
        return;
      case 'ImportExpression':
        found.dynamicImports.push(node);
        break;
      case 'AwaitExpression':
        found.hasTopLevelAwait ||= functionDepth === 0;
        break;
      case 'ForOfStatement':
        found.hasTopLevelAwait ||= functionDepth === 0 && node.await;
        break;
      case 'VariableDeclaration':
        found.hasTopLevelAwait ||= functionDepth === 0 && node.kind === 'await using';
        break;
    }
    const names = declaredBy(node);
    if (names) inScope(names, () => visitChildren(node));
    else visitChildren(node);
  }

  for (const statement of statements) visit(statement);
  return found;
}
