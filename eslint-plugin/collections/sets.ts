import type { TSESTree } from '@typescript-eslint/utils';
import { initialValue, localValue, variableOf, type Source } from '../syntax/bindings.ts';
import { asMethodCall } from '../syntax/calls.ts';
import { plainFunctionOf, resultsOf } from '../syntax/functions.ts';
import { guardsOf } from '../syntax/guards.ts';
import { contains } from '../syntax/ranges.ts';
import { isSameReference } from '../syntax/references.ts';
import { nodesIn } from '../syntax/tree.ts';
import { branchesOf, unwrap } from '../syntax/wrappers.ts';
import { writesBefore } from './flow.ts';
import { annotatedKind, kindByType, kindCreatedBy } from './kinds.ts';
import { placeOf, spelledAs } from './places.ts';

/** Whether `node` is surely a built-in Set. Only with `asksTypes` may that cost a type query. */
export function isSet(source: Source, node: TSESTree.Node, asksTypes: boolean): boolean {
  const isEvident = isSetBySyntax(source, node) && (kindByType(source, node) ?? 'Set') === 'Set';
  return (
    (isEvident || (asksTypes && kindByType(source, node) === 'Set')) && !isTestedFirst(source, node)
  );
}

function isSetBySyntax(source: Source, expression: TSESTree.Node): boolean {
  // This is asked of every `list.length` and `list.map`, and most files have no Set at all.
  if (!source.text.includes('Set')) return false;
  const node = unwrap(expression);
  const makesSet = (value: TSESTree.Node | undefined) =>
    !!value && branchesOf(value).every((branch) => kindCreatedBy(source, branch) === 'Set');
  if (node.type === 'CallExpression') {
    const fn = plainFunctionOf(source, node.callee);
    const results = fn ? resultsOf(fn) : [];
    return (
      results.length > 0 &&
      results.every((result) => makesSet(localValue(source, result, fn ?? result)))
    );
  }
  if (node.type !== 'Identifier' && node.type !== 'MemberExpression') return makesSet(node);
  if (annotatedKind(source, node) === 'Set' || makesSet(initialValue(variableOf(source, node))))
    return true;
  if (node.type === 'MemberExpression' && node.computed) return false;

  const place = placeOf(source, node);
  if (!place.writes.some(({ value }) => makesSet(value))) return false;
  const own = spelledAs(source, place, node);
  if (place.writes.every(({ value }) => makesSet(value))) return own.writes.length > 0;
  const { certain, possible } = writesBefore(own, node);
  const isInSequence =
    certain && contains(source.getScope(node).variableScope.block, certain.target);
  return !!isInSequence && [certain, ...possible].every(({ value }) => makesSet(value));
}

/** Code such as `Array.isArray(tags) ? tags.length : tags.size` copes with either kind. */
function isTestedFirst(source: Source, node: TSESTree.Node): boolean {
  const testsKind = (part: TSESTree.Node) => {
    const [tested] = asMethodCall(part)?.name === 'isArray' ? (asMethodCall(part)?.args ?? []) : [];
    const operand =
      part.type === 'BinaryExpression' && part.operator === 'instanceof' ? part.left : tested;
    return !!operand && isSameReference(source, operand, node);
  };
  return guardsOf(source, node).some(({ test }) => nodesIn(source, test).some(testsKind));
}
