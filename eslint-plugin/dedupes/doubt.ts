import type { TSESTree } from '@typescript-eslint/utils';
import type { Place } from '../collections/places.ts';
import { pushesAmong, roleOf } from '../collections/uses.ts';
import { readsOf, variableOf, type Source } from '../syntax/bindings.ts';
import { loopYielding, runOf, type ListLoop } from '../syntax/loops.ts';
import { contains } from '../syntax/ranges.ts';
import type { Doubt } from './dedupe.ts';

/** What the uses of a Set or a Map leave open about its purpose. */
export function doubtAbout(source: Source, { reads, isLocal }: Place): Doubt {
  const roles = reads.map((read) => roleOf(source, read));
  if (roles.includes('asks')) return 'remembers';
  return isLocal && !roles.includes('leaves') && !roles.includes('other') ? 'collects' : 'leaves';
}

/** Whether `value` is each item of one list in turn, and the collection is made for that one pass. */
export function isOnePass(source: Source, place: Place, value: TSESTree.Node): boolean {
  const loop = loopYielding(source, value);
  return !!loop && servesOnePass(source, place, loop);
}

/** A graph walk fails this: it has a second loop, a recursion, or a list that grows. */
export function servesOnePass(
  source: Source,
  { writes, isLocal }: Place,
  loop: Omit<ListLoop, 'item'>,
): boolean {
  if (!isLocal) return false;
  const run = runOf(source, loop.node);
  const list = variableOf(source, loop.list);
  const grows = list && pushesAmong(readsOf(list)).some(({ node }) => contains(loop.node, node));
  return !grows && writes.every((write) => runOf(source, write.value ?? write.target) === run);
}
