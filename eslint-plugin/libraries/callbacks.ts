import type { TSESTree } from '@typescript-eslint/utils';
import { isFunction } from '@typescript-eslint/utils/ast-utils';
import type ts from 'typescript';
import { EQUALITY, type Callback } from '../../tooling/lodash/argument.ts';
import { dependsOn, isGlobal, readsOf, valueOf } from '../ast/bindings.ts';
import { resultsOf, type FunctionNode } from '../ast/control-flow.ts';
import { unwrap } from '../ast/expressions.ts';
import type { File } from '../ast/file.ts';
import { functionOf } from '../ast/functions.ts';
import type { Node } from '../ast/tree.ts';
import { typesOf } from '../types/type-reader.ts';
import { isDeepEquality, isOwnExport } from './functions.ts';

type Arity = Pick<Callback, 'least' | 'most'>;

const COMPARISON = /^(?:[=!]==?|[<>]=?)$/;

/** Describes a callback; `undefined` if `node` is not known to be a function. */
export function callbackOf(file: File, node: Node): Callback | undefined {
  if (isEquality(file, node)) return EQUALITY;
  const fn = functionOf(file, node);
  const arity = fn ? declaredArity(file, fn) : typedArity(file, node);
  if (!arity) return undefined;
  const results = fn ? resultsOf(file, fn) : [];
  const returnsTests = results.length > 0 && results.every((result) => isTest(file, result));
  const answersYesOrNo = returnsTests || returnsBoolean(file, node);
  return { ...arity, answersYesOrNo, isInline: isFunction(unwrap(node)) };
}

/** Whether an expression is a comparison or a negation, or is made of those. */
export function isTest(file: File, expression: Node): boolean {
  const node = unwrap(expression);
  switch (node.type) {
    case 'BinaryExpression':
      return COMPARISON.test(node.operator);
    case 'LogicalExpression':
      return isTest(file, node.left) && isTest(file, node.right);
    case 'UnaryExpression':
      return node.operator === '!';
    case 'CallExpression':
      return isEquality(file, node.callee);
    case 'Literal':
      return typeof node.value === 'boolean';
    default:
      return false;
  }
}

/** Whether `node` is a function that is known to compare two values. */
export function isEquality(file: File, node: Node): boolean {
  const value = valueOf(file, node);
  if (value.type === 'CallExpression') return isOwnExport(file, value.callee, 'deepEqualExcept');
  return isDeepEquality(file, node) || isGlobal(file, node, 'Object.is');
}

function returnsBoolean(file: File, node: Node): boolean {
  const types = typesOf(file);
  const result = types?.resultOf(types.at(node));
  if (!types || !result) return false;
  return types.alternatives(result).every((type) => types.primitiveName(type) === 'Boolean');
}

function typedArity(file: File, node: Node): Arity | undefined {
  const arities = typesOf(file)?.at(node).getCallSignatures().map(signatureArity) ?? [];
  if (arities.length === 0) return undefined;
  return {
    least: Math.min(...arities.map(({ least }) => least)),
    most: Math.max(...arities.map(({ most }) => most)),
  };
}

function declaredArity(file: File, fn: FunctionNode): Arity {
  const parameters = fn.params.filter((node) => node.type !== 'Identifier' || node.name !== 'this');
  const implicit = file.sourceCode.getScope(fn).set.get('arguments');
  const isVariadic =
    parameters.at(-1)?.type === 'RestElement' || (implicit && readsOf(file, implicit).length > 0);
  const isRequired = (node: TSESTree.Parameter) =>
    /^(?:Identifier|ObjectPattern|ArrayPattern)$/.test(node.type) &&
    !('optional' in node && node.optional);
  // `(row, index) => row.id` does with one argument, whatever it declares.
  const count = parameters.findLastIndex((node) => dependsOn(file, fn, [node])) + 1;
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
