import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { findVariable } from '@typescript-eslint/utils/ast-utils';
import { contains } from './ranges.ts';
import { unwrap, withWrappers } from './wrappers.ts';

export type Source = Readonly<TSESLint.SourceCode>;
export type Variable = TSESLint.Scope.Variable;

/** The variable that `name` means at `node`. */
export function variableAt(
  source: Source,
  node: TSESTree.Node,
  name: string,
): Variable | undefined {
  return findVariable(source.getScope(node), name) ?? undefined;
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
  const isPrivate = variable && soleDefinition(variable) && !isExported(variable);
  return isPrivate ? readsOf(variable) : undefined;
}

export function isExported(variable: Variable): boolean {
  return variable.defs.some(({ parent }) => parent?.parent.type === 'ExportNamedDeclaration');
}
