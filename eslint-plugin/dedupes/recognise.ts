import { memoised } from '../ast/file.ts';
import type { Node } from '../ast/tree.ts';
import type { Dedupe } from './dedupe.ts';
import { asDifference } from './difference.ts';
import { asFilledDedupe } from './filled.ts';
import { asFilterDedupe } from './filter.ts';
import { asLibraryDedupe } from './library.ts';
import { asMapDedupe } from './map.ts';
import { asReduceDedupe } from './reduce.ts';
import { asSetDedupe } from './set.ts';
import { asTableCall, asTableEntry } from './table.ts';

/** Recognises a dedupe that is written out at `node`, as opposed to the call of a helper. */
export const asWrittenDedupe = memoised((file, node: Node): Dedupe | undefined => {
  switch (node.type) {
    case 'NewExpression':
      return asSetDedupe(file, node) ?? asMapDedupe(file, node) ?? asLibraryDedupe(file, node);
    case 'CallExpression':
      return (
        asLibraryDedupe(file, node) ??
        asFilterDedupe(file, node) ??
        asReduceDedupe(file, node) ??
        asFilledDedupe(file, node) ??
        asDifference(file, node) ??
        asTableCall(file, node)
      );
    case 'ArrayExpression':
      return asFilledDedupe(file, node);
    case 'AssignmentExpression':
      return asTableEntry(file, node);
    default:
      return undefined;
  }
});
