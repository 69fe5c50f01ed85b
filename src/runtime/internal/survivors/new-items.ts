import type { Plan } from '../arguments/plan.ts';
import { addKey, createIndex } from '../key-index/key-index.ts';
import { createMatcher } from '../key-index/matcher.ts';
import { keyReader } from '../keys/key-reader.ts';
import { isMissing, keepsMissing } from '../keys/missing.ts';
import { RecentKeys } from './recent-keys.ts';

/** Makes the test that a stream puts its items through. It holds their keys, never the items. */
export function newItemTest(plan: Plan): (item: unknown) => boolean {
  const { equals } = plan.options;
  const readKey = keyReader(plan, equals);
  const forgets = plan.options.window !== undefined || plan.options.ttl !== undefined;
  const seen = createIndex(createMatcher(plan, equals), 0);
  const recent = forgets ? new RecentKeys(plan, seen) : undefined;
  let count = 0;
  return (item) => {
    const index = count++;
    const key = readKey(item);
    if (isMissing(plan, key)) return keepsMissing(plan, index);
    if (recent) return recent.addIfNew(key);
    const nextNumber = seen.keys.length;
    return addKey(seen, key) === nextNumber;
  };
}
