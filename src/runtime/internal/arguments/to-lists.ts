import { badArgument } from './bad-argument.ts';
import { toIterable } from './to-iterable.ts';

/** Checks the `[a, b, ...]` argument of a set operation. */
export function toLists(caller: string, lists: unknown): Iterable<unknown>[] {
  if (typeof lists === 'string') throw badArgument(caller, 'lists', 'a list of lists', lists);
  return Array.from(toIterable(caller, lists, 'lists'), (list, index) =>
    toIterable(caller, list, `lists[${index}]`),
  );
}
