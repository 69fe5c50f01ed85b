import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import type ts from 'typescript';
import { EQUALITY, type Callback } from '../../tooling/lodash/argument.ts';
import { dependsOn, readsOf, type Source } from '../syntax/bindings.ts';
import { functionOf, resultsOf, type FunctionNode } from '../syntax/functions.ts';
import { isGlobal } from '../syntax/globals.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { typesOf } from '../types/type-reader.ts';
import { isDeepEquality } from './functions.ts';

type Arity = Pick<Callback, 'least' | 'most'>;

const COMPARISON = /^(?:[=!]==?|[<>]=?)$/;

/** Describes a callback; `undefined` if `node` is not known to be a function. */
export function callbackOf(source: Source, node: TSESTree.Node): Callback | undefined {
  if (isEquality(source, node)) return EQUALITY;
  const fn = functionOf(source, node);
  const arity = fn ? declaredArity(source, fn) : typedArity(source, node);
  if (!arity) return undefined;
  const results = fn ? resultsOf(fn) : [];
  const returnsTests = results.length > 0 && results.every((result) => isTest(source, result));
  const answersYesOrNo = returnsTests || returnsBoolean(source, node);
  return { ...arity, answersYesOrNo, isInline: isFunction(unwrap(node)) };
}

/** Whether an expression is a comparison or a negation, or is made of those. */
export function isTest(source: Source, expression: TSESTree.Node): boolean {
  const node = unwrap(expression);
  switch (node.type) {
    case 'BinaryExpression':
      return COMPARISON.test(node.operator);
    case 'LogicalExpression':
      return isTest(source, node.left) && isTest(source, node.right);
    case 'UnaryExpression':
      return node.operator === '!';
    case 'CallExpression':
      return isEquality(source, node.callee);
    case 'Literal':
      return typeof node.value === 'boolean';
    default:
      return false;
  }
}

function isEquality(source: Source, node: TSESTree.Node): boolean {
  return isDeepEquality(source, node) || isGlobal(source, node, 'Object.is');
}

function returnsBoolean(source: Source, node: TSESTree.Node): boolean {
  const types = typesOf(source);
  const result = types?.resultOf(types.at(node));
  if (!types || !result) return false;
  return types.alternatives(result).every((type) => types.primitiveName(type) === 'Boolean');
}

function typedArity(source: Source, node: TSESTree.Node): Arity | undefined {
  const arities = typesOf(source)?.at(node).getCallSignatures().map(signatureArity) ?? [];
  if (arities.length === 0) return undefined;
  return {
    least: Math.min(...arities.map(({ least }) => least)),
    most: Math.max(...arities.map(({ most }) => most)),
  };
}

function declaredArity(source: Source, fn: FunctionNode): Arity {
  const parameters = fn.params.filter((node) => node.type !== 'Identifier' || node.name !== 'this');
  const implicit = source.getScope(fn).set.get('arguments');
  const isVariadic =
    parameters.at(-1)?.type === 'RestElement' || (implicit && readsOf(implicit).length > 0);
  const isRequired = (node: TSESTree.Parameter) =>
    /^(?:Identifier|ObjectPattern|ArrayPattern)$/.test(node.type) &&
    !('optional' in node && node.optional);
  // `(row, index) => row.id` does with one argument, whatever it declares.
  const count = parameters.findLastIndex((node) => dependsOn(source, fn, [node])) + 1;
  const used = parameters.slice(0, Math.max(count, 1));
  return { least: used.filter(isRequired).length, most: isVariadic ? Infinity : used.length };
}

function signatureArity({ parameters }: ts.Signature): Arity {
  // The cast only admits optional fields; the compiler's own guard would need importing it.
  const declared = parameters.map(
    (p) => (p.valueDeclaration ?? {}) as Partial<ts.ParameterDeclaration>,
  );
  const required = declared.filter((p) => !(p.questionToken ?? p.initializer ?? p.dotDotDotToken));
  const isVariadic = declared.some((p) => p.dotDotDotToken);
  return { least: required.length, most: isVariadic ? Infinity : parameters.length };
}
