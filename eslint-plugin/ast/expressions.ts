/** Takes expressions apart, by syntax alone. */
import type { TSESTree } from '@typescript-eslint/utils';
import { memoised, type Node } from './tree.ts';

type Wrapper =
  | TSESTree.ChainExpression
  | TSESTree.TSAsExpression
  | TSESTree.TSInstantiationExpression
  | TSESTree.TSNonNullExpression
  | TSESTree.TSSatisfiesExpression
  | TSESTree.TSTypeAssertion;

const WRAPPERS = new Set<string>([
  'ChainExpression',
  'TSAsExpression',
  'TSInstantiationExpression',
  'TSNonNullExpression',
  'TSSatisfiesExpression',
  'TSTypeAssertion',
]);

function isWrapper(node: Node): node is Wrapper {
  return WRAPPERS.has(node.type);
}

/** The expression inside assertions such as `as const` and `!`, which leave its value alone. */
export function unwrap(node: Node): Node {
  return isWrapper(node) ? unwrap(node.expression) : node;
}

/** The opposite of `unwrap`: the node together with every assertion around it. */
export function withWrappers(node: Node): Node {
  return node.parent && isWrapper(node.parent) ? withWrappers(node.parent) : node;
}

/** The values that `a ? b : c`, `a ?? b`, `a || b` or `a && b` may come to, but for a falsy guard. */
export function branchesOf(expression: Node): Node[] {
  const branches = [];
  const pending = [expression];
  for (let next = pending.pop(); next; next = pending.pop()) {
    const node = unwrap(next);
    if (node.type === 'ConditionalExpression') pending.push(node.alternate, node.consequent);
    else if (node.type !== 'LogicalExpression') branches.push(node);
    else if (node.operator === '&&') pending.push(node.right);
    else pending.push(node.right, node.left);
  }
  return branches;
}

/** The parts of `a && b && c` or `a + b + c`. Anything else is its own only part. */
export function operandsOf(expression: Node, operator: '&&' | '+'): Node[] {
  const operands: Node[] = [];
  let node = expression;
  for (; 'operator' in node && 'left' in node && node.operator === operator; node = node.left) {
    operands.push(node.right);
  }
  return [node, ...operands.reverse()];
}

/** The name of an identifier, of the member in `owner.name`, or of a property or method. */
export function nameOf(node: Node): string | undefined {
  if (node.type === 'Identifier') return node.name;
  if (node.type !== 'MemberExpression' && !('key' in node && 'computed' in node)) return undefined;
  const key = node.type === 'MemberExpression' ? node.property : node.key;
  if (key.type === 'Literal') return String(key.value);
  if (key.type === 'PrivateIdentifier') return `#${key.name}`;
  return key.type === 'Identifier' && !node.computed ? key.name : undefined;
}

/** The `a` in `a.b.c`. */
export function rootOf(expression: Node): Node {
  const node = unwrap(expression);
  return node.type === 'MemberExpression' ? rootOf(node.object) : node;
}

export function integerValue(node: Node | undefined): number | undefined {
  if (node?.type === 'UnaryExpression' && node.operator === '-') {
    const magnitude = integerValue(node.argument);
    return magnitude && -magnitude;
  }
  return node?.type === 'Literal' && Number.isInteger(node.value) ? Number(node.value) : undefined;
}

/** The elements of an array literal, unless it has a hole or a spread. */
export function plainElements(node: Node): TSESTree.Expression[] | undefined {
  if (node.type !== 'ArrayExpression') return undefined;
  const { elements } = node;
  return elements.every((element) => element !== null && element.type !== 'SpreadElement')
    ? elements
    : undefined;
}

/**
 * The values that an object literal gives its fields. It is open if a spread or a computed name may
 * add others, and then holds only those that come later.
 */
export const fieldsOf = memoised(({ properties }: TSESTree.ObjectExpression) => {
  const values = new Map<string, Node | undefined>();
  let isOpen = false;
  for (const part of properties) {
    const name = nameOf(part);
    if (part.type === 'Property' && name !== undefined) {
      values.set(name, part.kind === 'init' ? part.value : undefined);
    } else {
      values.clear();
      isOpen = true;
    }
  }
  return { values, isOpen };
});

/** Whether `node` is the `target` in `target = value`, `target += 1` or `target++`. */
export function isAssigned(node: Node): boolean {
  const outer = withWrappers(node);
  const { parent } = outer;
  if (parent?.type === 'AssignmentExpression') return parent.left === outer;
  return parent?.type === 'UpdateExpression';
}

export function isCallee(node: Node): boolean {
  const outer = withWrappers(node);
  return outer.parent?.type === 'CallExpression' && outer.parent.callee === outer;
}

/** The values inside a literal, however deep. Anything else is its own only value. */
export function leavesOf(expression: Node): Node[] {
  const node = unwrap(expression);
  if (node.type === 'ArrayExpression')
    return node.elements.flatMap((one) => (one ? leavesOf(one) : []));
  if (node.type !== 'ObjectExpression') return [node];
  return node.properties.flatMap((part) => leavesOf(part.type === 'Property' ? part.value : part));
}
