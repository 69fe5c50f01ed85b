import type { TSESTree } from '@typescript-eslint/utils';
import { readsSeeing } from '../collections/flow.ts';
import { placeTaking } from '../collections/places.ts';
import { callsOf } from '../collections/uses.ts';
import type { Source } from '../syntax/bindings.ts';
import { memberRead } from '../syntax/calls.ts';
import { isGlobal } from '../syntax/globals.ts';
import { plainElements } from '../syntax/literals.ts';
import type { Dedupe } from './dedupe.ts';
import { doubtAbout } from './doubt.ts';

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
  if (isWrittenOut(source, list, reads)) return undefined;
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

/** Whether different literals are put in a Set that is then only looped over, as an array could be. */
function isWrittenOut(
  source: Source,
  list: TSESTree.Node,
  reads: readonly TSESTree.Node[],
): boolean {
  const elements = plainElements(list) ?? [];
  const literals = new Set(
    elements.filter(({ type }) => type === 'ObjectExpression').map((one) => source.getText(one)),
  );
  const isLooped = (read: TSESTree.Node) =>
    read.parent?.type === 'ForOfStatement' || memberRead(read) === 'forEach';
  return literals.size > 0 && literals.size === elements.length && reads.every(isLooped);
}
