/** What a name refers to. */
import type { TSESLint } from '@typescript-eslint/utils';
import { findVariable, hasSideEffect } from '@typescript-eslint/utils/ast-utils';
import { enclosingLoopOrFunction } from './control-flow.ts';
import { nameOf, rootOf, unwrap } from './expressions.ts';
import { memoised, type File } from './file.ts';
import { contains, nodesIn, type Node } from './tree.ts';

export type Variable = TSESLint.Scope.Variable;

/** The variable that `name` means at `node`. */
export function variableAt(file: File, node: Node, name: string): Variable | undefined {
  return findVariable(file.sourceCode.getScope(node), name) ?? undefined;
}

export function variableOf(file: File, node: Node): Variable | undefined {
  const inner = unwrap(node);
  return inner.type === 'Identifier' ? variableAt(file, inner, inner.name) : undefined;
}

/** Whether `node` reads the variable that `declaration`, such as a parameter, introduces. */
export function refersTo(
  file: File,
  node: Node | undefined,
  declaration: Node | undefined,
): boolean {
  const variable = node && variableOf(file, node);
  return variable?.identifiers.some((identifier) => identifier === declaration) ?? false;
}

/** The variable that an identifier mentions, unless it declares that or only names a property. */
export function variableReadBy(file: File, node: Node): Variable | undefined {
  if (node.type !== 'Identifier') return undefined;
  const { parent } = node;
  const isPropertyName =
    (parent.type === 'MemberExpression' && parent.property === node && !parent.computed) ||
    (parent.type === 'Property' && parent.value !== node && !parent.computed);
  const variable = isPropertyName ? undefined : variableOf(file, node);
  return variable?.identifiers.includes(node) ? undefined : variable;
}

/** Whether the code in `node` reads a variable that one of the `declarations` itself introduces. */
export function dependsOn(file: File, node: Node, declarations: readonly Node[]): boolean {
  const introduces = (declaration: Node, { identifiers, scope }: Variable) =>
    identifiers.some((name) => contains(declaration, name)) && !contains(declaration, scope.block);
  return nodesIn(file, node).some((part) => {
    const variable = variableReadBy(file, part);
    return variable && declarations.some((declaration) => introduces(declaration, variable));
  });
}

export const readsOf = memoised((_, { references }: Variable): readonly Node[] =>
  references.filter((use) => use.isRead()).map((use) => use.identifier),
);

const isReassigned = memoised((_, { references }: Variable) =>
  references.some((use) => use.isWrite() && !use.init),
);

/** What declares the variable `node`, provided that nothing ever gives it another value. */
export function soleDefinition(file: File, node: Node): TSESLint.Scope.Definition | undefined {
  const variable = variableOf(file, node);
  return variable?.defs.length === 1 && !isReassigned(file, variable)
    ? variable.defs[0]
    : undefined;
}

/** The expression itself or, for a constant or a declared function, its value. */
export function valueOf(file: File, node: Node): Node {
  const { node: declaration, name } = soleDefinition(file, node) ?? {};
  if (declaration?.type === 'VariableDeclarator' && declaration.id === name && declaration.init) {
    return unwrap(declaration.init);
  }
  const isDeclared = declaration?.type === 'FunctionDeclaration' && declaration.id === name;
  return isDeclared ? declaration : unwrap(node);
}

/** The same, for those constants alone that are declared in the loop or function around `node`. */
export function localValue(file: File, node: Node): Node {
  const value = valueOf(file, node);
  return contains(enclosingLoopOrFunction(node), value) ? value : unwrap(node);
}

/** The string that a literal, or a constant for one, holds. */
export function stringValue(file: File, expression: Node): string | undefined {
  const node = valueOf(file, expression);
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) {
    return node.quasis[0]?.value.cooked ?? undefined;
  }
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

export function isNullish(file: File, node: Node): boolean {
  if (node.type === 'UnaryExpression') {
    return node.operator === 'void' && node.argument.type === 'Literal';
  }
  if (node.type === 'Literal') return node.raw === 'null';
  return node.type === 'Identifier' && node.name === 'undefined';
}

const GLOBAL_OBJECTS = ['globalThis', 'window', 'self', 'global'];

/** Whether `node` is the built-in at `path`, such as `Set` or `JSON.parse`, and not a namesake. */
export function isGlobal(file: File, node: Node, path: string): boolean {
  return globalPath(file, node) === path;
}

/**
 * The path of the global that `node` is, or is a constant for. `ReferenceTracker` would miss those
 * that the ESLint config does not declare, such as `Buffer`.
 */
export const globalPath = memoised((file, node: Node) => pathOf(file, valueOf(file, node)));

function pathOf(file: File, node: Node): string | undefined {
  if (node.type === 'Identifier')
    return variableOf(file, node)?.defs.length ? undefined : node.name;
  const name = nameOf(node);
  if (node.type !== 'MemberExpression' || name === undefined) return undefined;
  const owner = pathOf(file, unwrap(node.object));
  return owner && (GLOBAL_OBJECTS.includes(owner) ? name : `${owner}.${name}`);
}

/** Whether two expressions are written alike, but for layout, `?.` and `!`. */
export function isSameCode(file: File, first: Node, second: Node): boolean {
  const [a, b] = [unwrap(first), unwrap(second)];
  return a.type === b.type && spellingOf(file, a) === spellingOf(file, b);
}

const spellingOf = memoised((file, node: Node) =>
  file.sourceCode
    .getTokens(node)
    .filter(({ value }, index, tokens) => value !== '!' || tokens[index + 1]?.value !== '.')
    .map(({ value }) => (value === '?.' ? '.' : value))
    .join(' '),
);

/** Whether two expressions, such as `this.rows` in two places, read the same thing. */
export function isSameReference(file: File, first: Node, second: Node): boolean {
  return (
    isSameCode(file, first, second) &&
    variableOf(file, rootOf(first)) === variableOf(file, rootOf(second)) &&
    !hasSideEffect(first, file.sourceCode)
  );
}
