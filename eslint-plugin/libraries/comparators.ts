import type { TSESTree } from '@typescript-eslint/utils';
import { isGlobal, type Source } from '../syntax/bindings.ts';
import { functionOf, resultsOf } from '../syntax/functions.ts';
import { unwrap } from '../syntax/wrappers.ts';
import { typesOf } from '../types/type-reader.ts';
import { isDeepEquality } from './functions.ts';

const COMPARISON = /^(?:[=!]==?|[<>]=?)$/;

/** Whether a callback answers yes or no, as a comparator does and a key function hardly ever. */
export function answersYesOrNo(source: Source, callback: TSESTree.Node): boolean {
  if (isEquality(source, callback)) return true;
  const fn = functionOf(source, callback);
  const results = fn ? resultsOf(fn) : [];
  if (results.length > 0 && results.every((result) => isTest(source, result))) return true;

  const types = typesOf(source);
  const result = types?.resultOf(types.at(callback));
  return (
    !!result && !!types?.alternatives(result).every((t) => types.primitiveName(t) === 'Boolean')
  );
}

function isEquality(source: Source, node: TSESTree.Node): boolean {
  return isDeepEquality(source, node) || isGlobal(source, node, 'Object.is');
}

function isTest(source: Source, expression: TSESTree.Node): boolean {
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
