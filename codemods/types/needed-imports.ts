/**
 * The compiler loads everything that a file imports, and everything that those import, which soon
 * is the whole project. This works out from names alone which imports a type can depend on.
 */
import { ts } from 'ts-morph';
import { descendants, isReference, loadedModule } from '../source/syntax.ts';

export interface Modules {
  /** The project's own source file that a specifier names; packages are always loaded whole. */
  readonly pathOf: (specifier: ts.StringLiteralLike) => string | undefined;
  readonly textOf: (path: string) => string;
  readonly treeOf: (path: string) => ts.SourceFile | undefined;
}

/** In place of an export's name: all of them, or none but what the file declares globally. */
const EVERYTHING = '*';
const GLOBALS = '';

export class NeededImports {
  readonly #modules: Modules;
  readonly #specifiers = new Map<string, Set<string>>();
  readonly #declarations = new Map<ts.SourceFile, Map<string, ts.Node[]>>();
  readonly #wanted = new Set<string>();
  readonly #seen = new Set<ts.Node>();
  readonly #pending: ts.Node[] = [];

  constructor(modules: Modules) {
    this.#modules = modules;
  }

  /** Follows what these nodes refer to. Function bodies in them count, since they are checked. */
  add(nodes: readonly ts.Node[]): void {
    for (const node of nodes) this.#follow(descendants(node));
    this.#drain();
  }

  addGlobalsOf(path: string): void {
    this.#want(path, GLOBALS);
    this.#drain();
  }

  /** Whether an import is needed. Files that were never looked into need all of theirs. */
  has(importer: string, specifier: string): boolean {
    return this.#specifiers.get(importer)?.has(specifier) ?? true;
  }

  #drain(): void {
    for (let node = this.#pending.pop(); node; node = this.#pending.pop()) {
      if (this.#seen.has(node)) continue;
      this.#seen.add(node);
      this.#follow(descendants(node, shapesType));
    }
  }

  #follow(nodes: readonly ts.Node[]): void {
    const tree = nodes[0]?.getSourceFile();
    if (!tree) return;
    const declarations = this.#declarationsIn(tree);
    for (const node of nodes) {
      if (isReference(node)) this.#pending.push(...(declarations.get(node.text) ?? []));
      const { specifier, name } = importIn(node) ?? {};
      if (specifier && name !== undefined) this.#import(specifier, name);
    }
  }

  #import(specifier: ts.Node, name: string, isGuess = false): void {
    if (!ts.isStringLiteralLike(specifier)) return;
    const path = this.#modules.pathOf(specifier);
    if (path && isGuess && !mayExport(this.#modules.textOf(path), name)) return;
    if (path && name === GLOBALS) return;
    this.#specifiers.get(specifier.getSourceFile().fileName)?.add(specifier.text);
    if (path) this.#want(path, name);
  }

  #want(path: string, name: string): void {
    const key = `${name} ${path}`;
    const tree = this.#wanted.has(key) ? undefined : this.#modules.treeOf(path);
    this.#wanted.add(key);
    if (!tree) return;
    const declarations = this.#declarationsIn(tree);
    const declared = declarations.get(name) ?? [];
    const isWhole =
      name === EVERYTHING || !ts.isExternalModule(tree) || declarations.has('export=');
    const statements = isWhole
      ? tree.statements.filter((node) => !ts.isImportDeclaration(node))
      : [];
    for (const node of [...statements, ...declared, ...(declarations.get(GLOBALS) ?? [])]) {
      this.#pending.push(node);
    }
    if (isWhole || name === GLOBALS) return;
    for (const { exportClause, moduleSpecifier } of tree.statements.filter(
      ts.isExportDeclaration,
    )) {
      if (!exportClause && moduleSpecifier) this.#import(moduleSpecifier, name, true);
    }
  }

  #declarationsIn(tree: ts.SourceFile): Map<string, ts.Node[]> {
    let declarations = this.#declarations.get(tree);
    if (!declarations) {
      declarations = new Map();
      for (const [name, node] of tree.statements.flatMap(namesDeclaredBy)) {
        declarations.set(name, [...(declarations.get(name) ?? []), node]);
      }
      this.#declarations.set(tree, declarations);
      this.#specifiers.set(tree.fileName, new Set());
    }
    return declarations;
  }
}

function mayExport(text: string, name: string): boolean {
  return text.includes(name) || /export\s*(?:type\s*)?\*/.test(text);
}

/** Whether a node can change a type seen from outside; what has an annotation hides its value. */
function shapesType(node: ts.Node): boolean {
  const { parent } = node;
  if (ts.isFunctionLike(parent) && 'body' in parent && parent.body === node) {
    // In JavaScript, a constructor's assignments declare the fields.
    return parent.type === undefined;
  }
  const isValue = ts.isVariableDeclaration(parent) || ts.isPropertyDeclaration(parent);
  return !(isValue && parent.initializer === node && parent.type);
}

/** The module that a node takes something from, and the name of that export. */
function importIn(node: ts.Node): { specifier: ts.Node | undefined; name: string } | undefined {
  if (ts.isImportSpecifier(node) || ts.isExportSpecifier(node)) {
    const declaration = ts.isImportSpecifier(node) ? node.parent.parent.parent : node.parent.parent;
    return { specifier: declaration.moduleSpecifier, name: (node.propertyName ?? node.name).text };
  }
  if (ts.isIdentifier(node) && ts.isImportClause(node.parent)) {
    return { specifier: node.parent.parent.moduleSpecifier, name: 'default' };
  }
  if (ts.isImportDeclaration(node)) return { specifier: node.moduleSpecifier, name: GLOBALS };
  const specifier = wholeModuleIn(node);
  return specifier && { specifier, name: EVERYTHING };
}

function wholeModuleIn(node: ts.Node): ts.Node | undefined {
  if (ts.isNamespaceImport(node)) return node.parent.parent.moduleSpecifier;
  if (ts.isNamespaceExport(node)) return node.parent.moduleSpecifier;
  if (ts.isExportDeclaration(node)) return node.exportClause ? undefined : node.moduleSpecifier;
  if (ts.isExternalModuleReference(node)) return node.expression;
  if (ts.isModuleDeclaration(node)) return node.name;
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument))
    return node.argument.literal;
  return loadedModule(node);
}

/** The names, local or exported, that a statement at the top of a file gives a meaning. */
function namesDeclaredBy(statement: ts.Statement): [string, ts.Node][] {
  if (ts.isImportDeclaration(statement) || ts.isExportDeclaration(statement)) {
    if (ts.isImportDeclaration(statement) && !statement.importClause) return [[GLOBALS, statement]];
    return descendants(statement).flatMap((node): [string, ts.Node][] => {
      if (!ts.isIdentifier(node) || Reflect.get(node.parent, 'name') !== node) return [];
      return [[node.text, ts.isImportClause(node.parent) ? node : node.parent]];
    });
  }
  if (ts.isVariableStatement(statement)) {
    return statement.declarationList.declarations.flatMap((declaration) =>
      descendants(declaration.name)
        .filter(ts.isIdentifier)
        .map(({ text }): [string, ts.Node] => [text, declaration]),
    );
  }
  return namesOf(statement).map((name) => [name, statement]);
}

function namesOf(statement: ts.Statement): string[] {
  if (ts.isExportAssignment(statement)) return [statement.isExportEquals ? 'export=' : 'default'];
  if (ts.isModuleDeclaration(statement)) {
    const isGlobal = (statement.flags & ts.NodeFlags.GlobalAugmentation) !== 0;
    if (isGlobal || ts.isStringLiteral(statement.name)) return [GLOBALS];
  }
  if (ts.isExpressionStatement(statement) && ts.isBinaryExpression(statement.expression)) {
    // `List.defaultProps = ...` adds to the type of `List`.
    return [descendants(statement.expression.left).find(ts.isIdentifier)?.text ?? GLOBALS];
  }
  if (!ts.isDeclarationStatement(statement)) return [];
  const isDefault = (ts.getCombinedModifierFlags(statement) & ts.ModifierFlags.Default) !== 0;
  return [...(statement.name ? [statement.name.text] : []), ...(isDefault ? ['default'] : [])];
}
