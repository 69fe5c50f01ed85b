import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import { valueOf, type Source } from './bindings.ts';
import { unwrap } from './wrappers.ts';

export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

/** The function that `node` is, or names in this file. */
export function functionOf(
  source: Source,
  node: TSESTree.Node | undefined,
): FunctionNode | undefined {
  const value = node && valueOf(source, node);
  return value && isFunction(value) ? value : undefined;
}

/** The same, unless it is async or a generator, whose callers never get what it returns. */
export function plainFunctionOf(
  source: Source,
  node: TSESTree.Node | undefined,
): FunctionNode | undefined {
  const fn = functionOf(source, node);
  return fn?.async || fn?.generator ? undefined : fn;
}

/** The expression that a function returns, if it does nothing else. */
export function soleResult({ body }: FunctionNode): TSESTree.Node | undefined {
  if (body.type !== 'BlockStatement') return unwrap(body);
  const [statement] = body.body;
  return statement?.type === 'ReturnStatement' && statement.argument
    ? unwrap(statement.argument)
    : undefined;
}

/** Every expression that a function can return. */
export function resultsOf({ body }: FunctionNode): TSESTree.Node[] {
  return body.type === 'BlockStatement' ? returnedBy(body) : [body];
}

function returnedBy(node: TSESTree.Node | null): TSESTree.Node[] {
  switch (node?.type) {
    case 'ReturnStatement':
      return node.argument ? [node.argument] : [];
    case 'BlockStatement':
      return node.body.flatMap(returnedBy);
    case 'IfStatement':
      return [node.consequent, node.alternate].flatMap(returnedBy);
    case 'SwitchStatement':
      return node.cases.flatMap(({ consequent }) => consequent.flatMap(returnedBy));
    case 'TryStatement':
      return [node.block, node.handler, node.finalizer].flatMap(returnedBy);
    case 'CatchClause':
    case 'DoWhileStatement':
    case 'ForInStatement':
    case 'ForOfStatement':
    case 'ForStatement':
    case 'LabeledStatement':
    case 'WhileStatement':
    case 'WithStatement':
      return returnedBy(node.body);
    default:
      return [];
  }
}
