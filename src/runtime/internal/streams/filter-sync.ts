import type { List } from '../arguments/lists.ts';
import type { Plan } from '../arguments/plan.ts';
import { asResult } from '../survivors/keep.ts';

/** Yields the items of a source that pass a test, and closes the source when it is closed. */
export function filterSync(
  plan: Plan,
  source: List,
  passes: (item: unknown) => boolean,
): Generator {
  const iterator = filter(plan, source, passes);
  // A generator that is closed before its first `next` runs no code, and would leave the source
  // open. So it is advanced here to a `yield` of its own, from where it can clean up.
  iterator.next();
  return iterator;
}

function* filter(plan: Plan, source: List, passes: (item: unknown) => boolean): Generator {
  let wasPulled = false;
  try {
    yield;
    wasPulled = true;
    for (const item of source) {
      if (passes(item)) yield asResult(plan, item);
    }
  } finally {
    if (!wasPulled) source[Symbol.iterator]().return?.();
  }
}
