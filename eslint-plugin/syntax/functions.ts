import type { TSESTree } from '@typescript-eslint/utils';
import { getPropertyName, isFunction } from '@typescript-eslint/utils/ast-utils';
import { valueOf, variableOf, type Source } from './bindings.ts';
import { ancestorsOf } from './tree.ts';
import { unwrap } from './wrappers.ts';

export type FunctionNode =
  TSESTree.ArrowFunctionExpression | TSESTree.FunctionDeclaration | TSESTree.FunctionExpression;

/** The function that `node` is, or names in this file. */
export function functionOf(
  source: Source,
  node: TSESTree.Node | undefined,
): FunctionNode | undefined {
  const value = node && valueOf(source, node);
  const named = value?.type === 'MemberExpression' ? methodOf(source, value) : value;
  return named && isFunction(named) ? named : undefined;
}

/** What `this.name` or `Owner.name` stands for, where the class or object is in this file. */
function methodOf(source: Source, member: TSESTree.MemberExpression): TSESTree.Node | undefined {
  const name = getPropertyName(member);
  const [declared] = variableOf(source, member.object)?.defs ?? [];
  const owners =
    member.object.type === 'ThisExpression'
      ? ancestorsOf(member)
      : [declared?.type === 'ClassName' ? declared.node.body : valueOf(source, member.object)];
  const method = owners
    .flatMap(membersOf)
    .find((candidate) => candidate.value && getPropertyName(candidate) === name);
  const isGetter = method && 'kind' in method && method.kind === 'get';
  return name === null || isGetter ? undefined : (method?.value ?? undefined);
}

type Member = TSESTree.MethodDefinition | TSESTree.PropertyDefinition | TSESTree.Property;

function membersOf(owner: TSESTree.Node): Member[] {
  if (owner.type === 'ObjectExpression') {
    return owner.properties.filter((part) => part.type === 'Property');
  }
  const parts = owner.type === 'ClassBody' ? owner.body : [];
  return parts.filter(
    (part) => part.type === 'MethodDefinition' || part.type === 'PropertyDefinition',
  );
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
