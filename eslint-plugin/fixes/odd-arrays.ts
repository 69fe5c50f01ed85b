/** Arrays that types cannot tell from plain ones: `filter` skips holes, and keeps a subclass. */
import type { TSESTree } from '@typescript-eslint/utils';
import { valuesIn } from '../collections/kinds.ts';
import { placeOf } from '../collections/places.ts';
import { isOverwritten } from '../collections/uses.ts';
import type { Source } from '../syntax/bindings.ts';
import { asMethodCall, isCall } from '../syntax/calls.ts';
import { globalPath, isGlobal } from '../syntax/globals.ts';
import { integerValue } from '../syntax/literals.ts';
import { nodesIn } from '../syntax/tree.ts';

const filesWithOddArrays = new WeakMap<Source['ast'], boolean>();

/** An odd array may reach the list by any path, so one anywhere in the file counts. */
export function mayBeOddArray(source: Source, list: TSESTree.Node): boolean {
  const { ast } = source;
  const hasOddArray =
    filesWithOddArrays.get(ast) ?? nodesIn(source, ast).some((node) => makesOddArray(source, node));
  filesWithOddArrays.set(ast, hasOddArray);
  return hasOddArray || hasOddOrigin(source, list);
}

function makesOddArray(source: Source, node: TSESTree.Node): boolean {
  switch (node.type) {
    case 'ArrayExpression':
      return node.elements.includes(null);
    case 'ClassDeclaration':
    case 'ClassExpression':
      return !!node.superClass && isGlobal(source, node.superClass, 'Array');
    case 'UnaryExpression':
      return node.operator === 'delete' && 'computed' in node.argument && node.argument.computed;
    case 'AssignmentExpression':
      return source.getText(node.left).endsWith('.length') && integerValue(node.right) !== 0;
    default:
      return isCall(node) && node.arguments.length === 1 && isGlobal(source, node.callee, 'Array');
  }
}

/** Whether a list is assigned to by index, or comes from a class that may be declared elsewhere. */
function hasOddOrigin(source: Source, list: TSESTree.Node): boolean {
  const origins = new Set([list]);
  for (const origin of origins) {
    const call = asMethodCall(origin);
    const isFactory = call?.name === 'from' || call?.name === 'of';
    if (isFactory && globalPath(source, call.receiver) !== 'Array') return true;
    if (origin.type === 'NewExpression' && !isGlobal(source, origin.callee, 'Array')) return true;
    const place = placeOf(source, origin);
    if (place.reads.some(isOverwritten)) return true;
    for (const value of call ? [call.receiver] : valuesIn(place)) origins.add(value);
  }
  return false;
}
