/** Decides how and where a file loads this package. */
import { ts } from 'ts-morph';
import { PACKAGE_NAME } from '../own-package.ts';
import type { Site } from '../sites/site.ts';
import type { Script } from '../source/parse-script.ts';
import { asMember, loadedModule, rangeOf } from '../source/syntax.ts';
import { contains } from '../source/text.ts';

export interface Loading {
  readonly syntax: 'import' | 'import-equals' | 'require';
  /** The statement beside which a new one goes. */
  readonly anchor: ts.Statement;
  readonly side: 'before' | 'after';
  readonly existing: Existing;
}

/** What the file already takes from this package, in time for every site. */
interface Existing {
  /** Local names by export name, and the whole module's under `*`. */
  readonly bindings: ReadonlyMap<string, string>;
  /** The braces that more names can join. */
  readonly list?: ts.NamedImports | ts.ObjectBindingPattern;
}

type Block = ts.Node & { readonly statements: readonly ts.Statement[] };

export function planLoading(script: Script, sites: readonly [Site, ...Site[]]): Loading {
  const place = placeFor(script, sites);
  return { ...place, existing: findExisting(place.anchor, sites) };
}

function placeFor(script: Script, sites: readonly [Site, ...Site[]]): Omit<Loading, 'existing'> {
  const loaders = [...new Set(sites.map(({ origin }) => origin.loader))].sort(
    (a, b) => a.pos - b.pos,
  );
  const imports = script.tree.statements.filter(ts.isImportDeclaration);
  const valueImports = imports.filter(({ importClause }) => !importClause?.phaseModifier);
  // An ES module can only have a `require` by making one, and `import` is its own way.
  const makesRequire = script.code.includes('createRequire');
  const importEquals = loaders.find(ts.isImportEqualsDeclaration);
  const anchor =
    loaders.find(ts.isImportDeclaration) ??
    (makesRequire ? imports.at(-1) : importEquals && valueImports[0]);
  if (anchor) return { syntax: 'import', anchor, side: 'after' };
  if (importEquals) return { syntax: 'import-equals', anchor: importEquals, side: 'after' };

  // `require` is not hoisted, so it goes in the innermost block around everything, before any use.
  const ranges = [...loaders.map(rangeOf), ...sites.map(({ range }) => range)];
  const block =
    ts.findAncestor(
      sites[0].node,
      (node): node is Block =>
        ts.isBlock(node) && ranges.every((range) => contains(rangeOf(node), range)),
    ) ?? script.tree;
  const statementOf = (node: ts.Node): ts.Statement | undefined =>
    block.statements.find((statement) => contains(rangeOf(statement), rangeOf(node)));
  const statements = loaders.map(statementOf);
  const [first] = statements;
  if (first && statements.every((statement) => statement && onlyLoads(statement, sites))) {
    return { syntax: 'require', anchor: first, side: 'after' };
  }
  const firstCode = block.statements.findIndex(
    (statement) => !isDirective(statement) && !onlyLoads(statement, sites),
  );
  const [previous, next] = [block.statements[firstCode - 1], block.statements[firstCode]];
  if (previous && !isDirective(previous))
    return { syntax: 'require', anchor: previous, side: 'after' };
  if (!next) throw new Error('a site stands in no statement');
  return { syntax: 'require', anchor: next, side: 'before' };
}

function isDirective(statement: ts.Statement): boolean {
  return ts.isExpressionStatement(statement) && ts.isStringLiteral(statement.expression);
}

/** Whether a statement is just `const ... = require(...)`, and so runs no site. */
function onlyLoads(statement: ts.Statement, sites: readonly Site[]): boolean {
  const isLoad = (node: ts.Node | undefined): boolean =>
    node !== undefined && (loadedModule(node) !== undefined || isLoad(asMember(node)?.object));
  return (
    ts.isVariableStatement(statement) &&
    statement.declarationList.declarations.every(({ initializer }) => isLoad(initializer)) &&
    !sites.some(({ range }) => contains(rangeOf(statement), range))
  );
}

function findExisting(anchor: ts.Statement, sites: readonly Site[]): Existing {
  const bindings = new Map<string, string>();
  let list: Existing['list'];
  let isInTime = true;
  const siblings: ts.Node[] = [];
  anchor.parent.forEachChild((child) => void siblings.push(child));
  const outer = anchor.getSourceFile().statements.filter(({ end }) => end <= anchor.parent.pos);

  for (const statement of [...outer, ...siblings].filter(ts.isStatement)) {
    if (statement.pos >= anchor.pos)
      isInTime &&= onlyLoads(statement, sites) || isImport(statement);
    if (!isInTime && !ts.isImportDeclaration(statement)) continue;
    for (const target of targetsOf(statement)) {
      if (ts.isIdentifier(target)) bindings.set('*', target.text);
      if (!ts.isNamedImports(target) && !ts.isObjectBindingPattern(target)) continue;
      list ??= target;
      for (const element of target.elements) {
        const isValue = !ts.isImportSpecifier(element) || !element.isTypeOnly;
        const local = element.name.getText();
        if (isValue) bindings.set(element.propertyName?.getText() ?? local, local);
      }
    }
  }
  return list ? { bindings, list } : { bindings };
}

function isImport(statement: ts.Statement): boolean {
  return ts.isImportDeclaration(statement) || ts.isImportEqualsDeclaration(statement);
}

/** The names or braces to which a statement binds this package's values. */
function targetsOf(statement: ts.Statement): ts.Node[] {
  const isOurs = (specifier: ts.Node | undefined): boolean =>
    specifier !== undefined && ts.isStringLiteralLike(specifier) && specifier.text === PACKAGE_NAME;
  if (ts.isImportDeclaration(statement) && isOurs(statement.moduleSpecifier)) {
    const { namedBindings, phaseModifier } = statement.importClause ?? {};
    if (!namedBindings || phaseModifier) return [];
    return [ts.isNamespaceImport(namedBindings) ? namedBindings.name : namedBindings];
  }
  if (ts.isImportEqualsDeclaration(statement) && !statement.isTypeOnly) {
    const target = statement.moduleReference;
    return ts.isExternalModuleReference(target) && isOurs(target.expression)
      ? [statement.name]
      : [];
  }
  return (ts.isVariableStatement(statement) ? statement.declarationList.declarations : [])
    .filter(({ initializer }) => initializer && isOurs(loadedModule(initializer)))
    .map(({ name }) => name);
}
