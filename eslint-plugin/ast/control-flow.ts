/** When code runs: in which loop or function, and under which conditions. */
import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction, isLoop } from '@typescript-eslint/utils/ast-utils';
import { unwrap, withWrappers } from './expressions.ts';
import { childrenOf, contains, memoised, type Node } from './tree.ts';

export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

/**
 * The innermost loop or function around `node`, or else the file. A variable that is declared in
 * there has a new value each time `node` runs.
 */
export function enclosingLoopOrFunction(node: Node): Node {
  let inner = node;
  for (let outer = node.parent; outer; inner = outer, outer = outer.parent) {
    // The list of a `for...of` is evaluated once, before the loop.
    if (isFunction(outer) || (isLoop(outer) && !('right' in outer && outer.right === inner))) {
      return outer;
    }
  }
  return inner;
}

/** Whether two nodes are in the same loop or function, so that neither repeats without the other. */
export function runTogether(first: Node, second: Node): boolean {
  return enclosingLoopOrFunction(first) === enclosingLoopOrFunction(second);
}

export function enclosingFunction(node: Node): FunctionNode | undefined {
  let outer = node.parent;
  while (outer && !isFunction(outer)) outer = outer.parent;
  return outer ?? undefined;
}

/** The expression that a function returns, if it does nothing else. */
export function soleResult({ body }: FunctionNode): Node | undefined {
  if (body.type !== 'BlockStatement') return unwrap(body);
  const [statement] = body.body;
  const result = statement?.type === 'ReturnStatement' ? statement.argument : null;
  return result ? unwrap(result) : undefined;
}

/** Every expression that a function can return. */
export const resultsOf = memoised(({ body }: FunctionNode): readonly Node[] => {
  if (body.type !== 'BlockStatement') return [body];
  const results = [];
  const statements: Node[] = [body];
  for (const statement of statements) {
    if (statement.type === 'ReturnStatement' && statement.argument) {
      results.push(statement.argument);
    }
    for (const child of childrenOf(statement)) {
      if (/Statement$|^SwitchCase$|^CatchClause$/.test(child.type)) statements.push(child);
    }
  }
  return results;
});

/** The function of which `node` is a result. */
export function functionReturning(node: Node): FunctionNode | undefined {
  const outer = withWrappers(node);
  const { parent } = outer;
  if (parent?.type === 'ReturnStatement') return enclosingFunction(parent);
  return parent?.type === 'ArrowFunctionExpression' && parent.body === outer ? parent : undefined;
}

/** Whether the code after a statement is never reached through it. */
export function alwaysExits(statement: Node | null | undefined): boolean {
  if (statement?.type === 'BlockStatement') return alwaysExits(statement.body.at(-1));
  if (statement?.type === 'IfStatement') {
    return alwaysExits(statement.consequent) && alwaysExits(statement.alternate);
  }
  return /^(?:Return|Continue|Throw)Statement$/.test(statement?.type ?? '');
}

/** A condition, and what it must come to. */
export interface Guard {
  readonly test: Node;
  readonly holds: boolean;
}

/** A check for a duplicate stands near what it guards, and a long function has many conditions. */
const MOST_GUARDS = 12;

/** What has to be so, within one run of its loop or function, for `node` to be reached. Nearest first. */
export function guardsOf(node: Node): Guard[] {
  const guards: Guard[] = [];
  for (let inner = node; inner.parent && guards.length < MOST_GUARDS; inner = inner.parent) {
    if (isFunction(inner.parent) || isLoop(inner.parent)) break;
    guards.push(...guardsIn(inner.parent, inner));
  }
  return guards.flatMap(split);
}

function guardsIn(parent: Node, child: Node): readonly Guard[] {
  switch (parent.type) {
    case 'IfStatement':
    case 'ConditionalExpression':
      if (child === parent.test) return [];
      return [{ test: parent.test, holds: child === parent.consequent }];
    case 'LogicalExpression':
      return child === parent.right ? [{ test: parent.left, holds: parent.operator === '&&' }] : [];
    case 'BlockStatement':
      return earlyExitsIn(parent).get(child) ?? [];
    default:
      return [];
  }
}

/** For each statement of a block, the `if (test) return` and the like that come before it. */
const earlyExitsIn = memoised(({ body }: TSESTree.BlockStatement) => {
  const before = new Map<Node, readonly Guard[]>();
  let guards: Guard[] = [];
  for (const statement of body) {
    before.set(statement, guards);
    if (statement.type === 'IfStatement' && alwaysExits(statement.consequent)) {
      guards = [{ test: statement.test, holds: false }, ...guards].slice(0, MOST_GUARDS);
    }
  }
  return before;
});

/** If `a && b` holds then both do, and if `a || b` fails then both do. */
function split(guard: Guard): Guard[] {
  const parts = [];
  const pending = [guard];
  for (let next = pending.pop(); next && parts.length < MOST_GUARDS; next = pending.pop()) {
    const { test, holds } = next;
    if (test.type === 'UnaryExpression' && test.operator === '!') {
      pending.push({ test: test.argument, holds: !holds });
    } else if (test.type === 'LogicalExpression' && test.operator === (holds ? '&&' : '||')) {
      pending.push({ test: test.left, holds }, { test: test.right, holds });
    } else {
      parts.push(next);
    }
  }
  return parts;
}

/** Whether one node is in the `if` branch of a condition and the other in its `else`, so that only one runs. */
export function areInOtherBranches(first: Node, second: Node): boolean {
  let fork: Node | undefined = first;
  while (fork && !contains(fork, second)) fork = fork.parent;
  if (fork?.type !== 'IfStatement' && fork?.type !== 'ConditionalExpression') return false;
  return !contains(fork.test, first) && !contains(fork.test, second);
}
