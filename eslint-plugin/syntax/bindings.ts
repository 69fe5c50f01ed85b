import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { getPropertyName } from '@typescript-eslint/utils/ast-utils';
import { contains } from './ranges.ts';
import { unwrap, withWrappers } from './wrappers.ts';

export type Source = Readonly<TSESLint.SourceCode>;
export type Variable = TSESLint.Scope.Variable;

const GLOBAL_OBJECTS = ['globalThis', 'window', 'self', 'global'];

/** The variable that `name` means at `node`. */
export function variableAt(
  source: Source,
  node: TSESTree.Node,
  name: string,
): Variable | undefined {
  let scope: TSESLint.Scope.Scope | null = source.getScope(node);
  while (scope && !scope.set.has(name)) scope = scope.upper;
  return scope?.set.get(name);
}

export function variableOf(source: Source, node: TSESTree.Node): Variable | undefined {
  const inner = unwrap(node);
  return inner.type === 'Identifier' ? variableAt(source, inner, inner.name) : undefined;
}

/** Whether `node` reads the variable that `declaration`, such as a parameter, introduces. */
export function refersTo(
  source: Source,
  node: TSESTree.Node | undefined,
  declaration: TSESTree.Node | undefined,
): boolean {
  const variable = node && variableOf(source, node);
  return variable?.identifiers.some((identifier) => identifier === declaration) ?? false;
}

/** Whether anything inside `node` reads a variable that one of the `declarations` introduces. */
export function dependsOn(
  source: Source,
  node: TSESTree.Node,
  declarations: readonly TSESTree.Node[],
): boolean {
  return declarations.some((declaration) =>
    source
      .getScope(declaration)
      .variables.filter(({ identifiers }) => identifiers.some((id) => contains(declaration, id)))
      .some((variable) => readsOf(variable).some((read) => contains(node, read))),
  );
}

export function readsOf(variable: Variable): TSESTree.Node[] {
  return variable.references.filter((use) => use.isRead()).map((use) => use.identifier);
}

/** The node that declares a variable, provided that nothing ever gives it another value. */
export function soleDefinition(
  variable: Variable | undefined,
): TSESLint.Scope.Definition | undefined {
  if (variable?.defs.length !== 1) return undefined;
  return variable.references.some((use) => use.isWrite() && !use.init)
    ? undefined
    : variable.defs[0];
}

/** What a variable that is never reassigned holds: its initialiser, or the function declared. */
export function initialValue(variable: Variable | undefined): TSESTree.Node | undefined {
  const node = soleDefinition(variable)?.node;
  if (node?.type === 'VariableDeclarator') {
    return node.id.type === 'Identifier' && node.init ? unwrap(node.init) : undefined;
  }
  const isDeclared = node?.type === 'FunctionDeclaration' && node.id === variable?.identifiers[0];
  return isDeclared ? node : undefined;
}

/** The expression itself or, for a constant, its value. */
export function valueOf(source: Source, node: TSESTree.Node): TSESTree.Node {
  return initialValue(variableOf(source, node)) ?? unwrap(node);
}

/** The same, for constants that are declared inside `within` alone. */
export function localValue(
  source: Source,
  node: TSESTree.Node,
  within: TSESTree.Node,
): TSESTree.Node {
  const value = valueOf(source, node);
  return contains(within, value) ? value : node;
}

/**
 * Every place that receives the value of `node`: where it stands or, if it initialises a constant,
 * where that is read. `undefined` if other files may use it too.
 */
export function destinationsOf(source: Source, node: TSESTree.Node): TSESTree.Node[] | undefined {
  const { parent } = withWrappers(node);
  if (parent?.type !== 'VariableDeclarator' || parent.id.type !== 'Identifier') return [node];
  const variable = variableOf(source, parent.id);
  const isExported = parent.parent.parent.type === 'ExportNamedDeclaration';
  return variable && soleDefinition(variable) && !isExported ? readsOf(variable) : undefined;
}

/** Whether `node` is the built-in at `path`, such as `Set` or `JSON.parse`, and not a namesake. */
export function isGlobal(source: Source, node: TSESTree.Node, path: string): boolean {
  return globalPath(source, valueOf(source, node)) === path;
}

function globalPath(source: Source, node: TSESTree.Node): string | undefined {
  if (node.type === 'Identifier') {
    return variableOf(source, node)?.defs.length ? undefined : node.name;
  }
  if (node.type !== 'MemberExpression') return undefined;
  const owner = globalPath(source, unwrap(node.object));
  const name = getPropertyName(node);
  if (owner === undefined || name === null) return undefined;
  return GLOBAL_OBJECTS.includes(owner) ? name : `${owner}.${name}`;
}
