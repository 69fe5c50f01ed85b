import { memoised, type Node } from '../ast/tree.ts';
import type { Dedupe } from './dedupe.ts';
import { asDifference } from './difference.ts';
import { asFilledDedupe } from './filled.ts';
import { asLibraryDedupe } from './library.ts';
import { asMapDedupe } from './map.ts';
import { asFilterDedupe, asReduceDedupe } from './search.ts';
import { asSetDedupe } from './set.ts';
import { asTableCall, asTableEntry } from './table.ts';

/** Recognises a dedupe that is written out at `node`, as opposed to the call of a helper. */
export const asWrittenDedupe = memoised((node: Node): Dedupe | undefined => {
  switch (node.type) {
    case 'NewExpression':
      return asSetDedupe(node) ?? asMapDedupe(node) ?? asLibraryDedupe(node);
    case 'CallExpression':
      return (
        asLibraryDedupe(node) ??
        asFilterDedupe(node) ??
        asReduceDedupe(node) ??
        asFilledDedupe(node) ??
        asDifference(node) ??
        asTableCall(node)
      );
    case 'ArrayExpression':
      return asFilledDedupe(node);
    case 'AssignmentExpression':
      return asTableEntry(node);
    default:
      return undefined;
  }
});
