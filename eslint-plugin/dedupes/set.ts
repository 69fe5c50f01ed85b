import type { TSESTree } from '@typescript-eslint/utils';
import { readsSeeing } from '../collections/flow.ts';
import { placeTaking } from '../collections/places.ts';
import { doubtAbout } from './doubt.ts';
import { callsOf } from '../collections/uses.ts';
import type { Source } from '../syntax/bindings.ts';
import { isGlobal } from '../syntax/globals.ts';
import type { Dedupe } from './dedupe.ts';

/** Recognises a `new Set(list)` to which nothing is added, and which is never asked or thinned. */
export function asSetDedupe(source: Source, node: TSESTree.NewExpression): Dedupe | undefined {
  const [list, surplus] = node.arguments;
  if (!list || surplus || list.type === 'SpreadElement' || !isGlobal(source, node.callee, 'Set')) {
    return undefined;
  }
  const place = placeTaking(source, node);
  const reads = place.isLocal ? readsSeeing(source, place, node) : place.reads;
  if (place.isLocal && reads.length === 0) return undefined;
  if (callsOf(reads, ['add', 'has', 'delete']).length > 0) return undefined;
  const doubt = doubtAbout(source, { ...place, reads });
  return {
    form: 'set',
    node,
    name: 'Set',
    lists: [list],
    comparison: { by: 'item' },
    // Nobody pours a list into a Set only to list it again, except to remove duplicates.
    doubt: doubt === 'collects' ? undefined : doubt,
  };
}
