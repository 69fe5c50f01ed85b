import type { Plan } from '../arguments/plan.ts';
import { KeyIndex } from '../key-index/key-index.ts';
import { keyingOf } from '../key-index/keying.ts';
import { isMissing, keepsMissing } from '../keys/missing.ts';
import { RecentKeys } from './recent-keys.ts';

/** Makes the test that a stream puts its items through. It holds their keys, never the items. */
export function newItemTest(plan: Plan): (item: unknown) => boolean {
  const { readKey, matcher } = keyingOf(plan, 'lasting');
  const forgets = plan.options.window !== undefined || plan.options.ttl !== undefined;
  const seen = forgets ? new RecentKeys(plan, matcher) : new KeyIndex(matcher, 0);
  let count = 0;
  return (item) => {
    const index = count++;
    const key = readKey(item);
    return isMissing(plan, key) ? keepsMissing(plan, index) : seen.addIfNew(key);
  };
}
