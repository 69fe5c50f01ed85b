import type { TSESTree } from '@typescript-eslint/utils';
import { placeOf } from '../collections/places.ts';
import { callsOf } from '../collections/uses.ts';
import { asLibraryCall } from '../libraries/calls.ts';
import { asListStep } from '../libraries/list-steps.ts';
import { valueOf, type Source } from '../syntax/bindings.ts';
import type { File } from '../syntax/file.ts';
import { stringValue } from '../syntax/literals.ts';
import { precedes } from '../syntax/ranges.ts';
import { unwrap } from '../syntax/wrappers.ts';
import type { BrokenCheck } from './broken-check.ts';

/** Finds a `sortedUniq` of a list in which equal items are seen not to be neighbours. */
export function unsortedNeighbours(
  file: File,
  node: TSESTree.CallExpression,
): BrokenCheck | undefined {
  const source = file.sourceCode;
  const call = asLibraryCall(file, node);
  const [list] = call?.lists ?? [];
  // `uniqueAdjacent` says that runs are meant, while lodash's names say that the list is sorted.
  if (!call?.name.startsWith('sorted') || call.misuse || !list) return undefined;
  const key = call.criterion && stringValue(source, call.criterion);
  return isOutOfOrder(source, list, key)
    ? { kind: 'unsorted', node: call.node, name: call.name }
    : undefined;
}

function isOutOfOrder(source: Source, list: TSESTree.Node, key: string | undefined): boolean {
  const node = valueOf(source, list);
  const isNamed = node !== unwrap(list);
  if (
    isNamed &&
    (!precedes(node, list) || callsOf(placeOf(source, list).reads, ['sort']).length > 0)
  )
    return false;
  if (node.type === 'ArrayExpression') {
    return node.elements.filter((element) => element?.type === 'SpreadElement').length > 1;
  }
  const step = node.type === 'CallExpression' ? asListStep(source, node) : undefined;
  if (step?.does !== 'select') return step !== undefined && step.does !== 'map';
  if (!step.sortsBy) return isOutOfOrder(source, step.list, key);
  const [first] = step.sortsBy;
  const sortKey = first && stringValue(source, first);
  return key !== undefined && sortKey !== undefined && sortKey !== key;
}
