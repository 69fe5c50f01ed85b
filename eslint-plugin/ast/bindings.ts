/** What a name refers to. */
import type { TSESLint } from '@typescript-eslint/utils';
import { findVariable, hasSideEffect } from '@typescript-eslint/utils/ast-utils';
import { enclosingLoopOrFunction } from './control-flow.ts';
import { isCallee, nameOf, rootOf, unwrap } from './expressions.ts';
import { childrenOf, contains, memoised, nodesIn, sourceCodeOf, type Node } from './tree.ts';

export type Variable = TSESLint.Scope.Variable;

/** The variable that `name` means at `node`. */
export function variableAt(node: Node, name: string): Variable | undefined {
  return findVariable(sourceCodeOf(node).getScope(node), name) ?? undefined;
}

export function variableOf(node: Node): Variable | undefined {
  const inner = unwrap(node);
  return inner.type === 'Identifier' ? variableAt(inner, inner.name) : undefined;
}

/** Whether `node` reads the variable that `declaration`, such as a parameter, introduces. */
export function refersTo(node: Node | undefined, declaration: Node | undefined): boolean {
  const variable = node && variableOf(node);
  return variable?.identifiers.some((identifier) => identifier === declaration) ?? false;
}

/** The variable that an identifier mentions, unless it declares that or only names a property. */
export function variableReadBy(node: Node): Variable | undefined {
  if (node.type !== 'Identifier') return undefined;
  const { parent } = node;
  const isPropertyName =
    (parent.type === 'MemberExpression' && parent.property === node && !parent.computed) ||
    (parent.type === 'Property' && parent.value !== node && !parent.computed);
  const variable = isPropertyName ? undefined : variableOf(node);
  return variable?.identifiers.includes(node) ? undefined : variable;
}

/** Whether the code in `node` reads a variable that one of the `declarations` itself introduces. */
export function dependsOn(node: Node, declarations: readonly Node[]): boolean {
  const introduces = (declaration: Node, { identifiers, scope }: Variable) =>
    identifiers.some((name) => contains(declaration, name)) && !contains(declaration, scope.block);
  return nodesIn(node).some((part) => {
    const variable = variableReadBy(part);
    return variable && declarations.some((declaration) => introduces(declaration, variable));
  });
}

export const readsOf = memoised(({ references }: Variable): readonly Node[] =>
  references.filter((use) => use.isRead()).map((use) => use.identifier),
);

const isReassigned = memoised(({ references }: Variable) =>
  references.some((use) => use.isWrite() && !use.init),
);

/** What declares the variable `node`, provided that nothing ever gives it another value. */
export function soleDefinition(node: Node): TSESLint.Scope.Definition | undefined {
  const variable = variableOf(node);
  return variable?.defs.length === 1 && !isReassigned(variable) ? variable.defs[0] : undefined;
}

/** The expression itself or, for a constant or a declared function, its value. */
export function valueOf(node: Node): Node {
  const { node: declaration, name } = soleDefinition(node) ?? {};
  if (declaration?.type === 'VariableDeclarator' && declaration.id === name && declaration.init) {
    return unwrap(declaration.init);
  }
  const isDeclared = declaration?.type === 'FunctionDeclaration' && declaration.id === name;
  return isDeclared ? declaration : unwrap(node);
}

/** The same, for those constants alone that are declared in the loop or function around `node`. */
export function localValue(node: Node): Node {
  const value = valueOf(node);
  return contains(enclosingLoopOrFunction(node), value) ? value : unwrap(node);
}

/** The string that a literal, or a constant for one, holds. */
export function stringValue(expression: Node): string | undefined {
  const node = valueOf(expression);
  if (node.type === 'TemplateLiteral' && node.expressions.length === 0) {
    return node.quasis[0]?.value.cooked ?? undefined;
  }
  return node.type === 'Literal' && typeof node.value === 'string' ? node.value : undefined;
}

export function isNullish(node: Node): boolean {
  if (node.type === 'UnaryExpression') {
    return node.operator === 'void' && node.argument.type === 'Literal';
  }
  if (node.type === 'Literal') return node.raw === 'null';
  return node.type === 'Identifier' && node.name === 'undefined';
}

const GLOBAL_OBJECTS = ['globalThis', 'window', 'self', 'global'];

/** Whether `node` is the built-in at `path`, such as `Set` or `JSON.parse`, and not a namesake. */
export function isGlobal(node: Node, path: string): boolean {
  return globalPath(node) === path;
}

/**
 * The path of the global that `node` is, or is a constant for. `ReferenceTracker` would miss those
 * that the ESLint config does not declare, such as `Buffer`.
 */
export const globalPath = memoised((node: Node) => pathOf(valueOf(node)));

function pathOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return variableOf(node)?.defs.length ? undefined : node.name;
  const name = nameOf(node);
  if (node.type !== 'MemberExpression' || name === undefined) return undefined;
  const owner = pathOf(unwrap(node.object));
  return owner && (GLOBAL_OBJECTS.includes(owner) ? name : `${owner}.${name}`);
}

/** Whether two expressions are written alike, but for layout, `?.` and `!`. */
export function isSameCode(first: Node, second: Node): boolean {
  const [a, b] = [unwrap(first), unwrap(second)];
  return a.type === b.type && spellingOf(a) === spellingOf(b);
}

const spellingOf = memoised((node: Node) =>
  sourceCodeOf(node)
    .getTokens(node)
    .filter(({ value }, index, tokens) => value !== '!' || tokens[index + 1]?.value !== '.')
    .map(({ value }) => (value === '?.' ? '.' : value))
    .join(' '),
);

/** Whether two expressions, such as `this.rows` in two places, read the same thing. */
export function isSameReference(first: Node, second: Node): boolean {
  return (
    isSameCode(first, second) &&
    variableOf(rootOf(first)) === variableOf(rootOf(second)) &&
    !hasSideEffect(first, sourceCodeOf(first))
  );
}

/**
 * The properties that `expression` reads from `parameter`: `['author', 'id']` for `post.author.id`,
 * and none for `post` itself. Destructured parameters count.
 */
export function accessPath(expression: Node, parameter: Node): string[] | undefined {
  const node = unwrap(expression);
  if (node.type === 'MemberExpression') {
    return extended(accessPath(node.object, parameter), node);
  }
  const [declared] = variableReadBy(node)?.identifiers ?? [];
  return declared && patternPath(declared, parameter);
}

function patternPath(node: Node, parameter: Node): string[] | undefined {
  if (node === parameter) return [];
  const { parent } = node;
  return parent?.type === 'Property'
    ? extended(patternPath(parent.parent, parameter), parent)
    : undefined;
}

function extended(path: string[] | undefined, step: Node): string[] | undefined {
  const name = nameOf(step);
  return path && name !== undefined && !name.startsWith('#') ? [...path, name] : undefined;
}

/** Every path that the code in `node` reads from `parameter`, without the methods it calls. */
export function pathsRead(node: Node, parameter: Node): string[][] {
  const paths = [];
  const parts = [node];
  for (const part of parts) {
    const path = isCallee(part) ? undefined : accessPath(part, parameter);
    if (path) paths.push(path);
    else for (const child of childrenOf(part)) parts.push(child);
  }
  return paths;
}
