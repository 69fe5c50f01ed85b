import { keysMatch, toMatcher } from '../indexes/matcher.ts';
import { asResult, DROPPED, keyOf, UNMATCHED } from '../keys/key-of.ts';
import type { Plan } from '../plan.ts';
import { choose } from './groups.ts';

/** Keeps one item of each run, comparing with the key that began the run. */
export function runSurvivors(plan: Plan, items: Iterable<unknown>): unknown[] {
  const { keep } = plan.options;
  const matcher = toMatcher(plan, false);
  const survivors: unknown[] = [];
  let runKey: unknown = UNMATCHED;
  let runDigest: unknown;
  let runLength = 0;
  let index = 0;
  for (const item of items) {
    const key = keyOf(plan, item, index++);
    if (key === DROPPED) continue;
    const digest = key !== UNMATCHED && matcher.digest ? matcher.digest(key) : key;
    const comparable = key !== UNMATCHED && runKey !== UNMATCHED;
    if (!comparable || !keysMatch(matcher, key, digest, runKey, runDigest)) {
      runKey = key;
      runDigest = digest;
      runLength = 1;
      survivors.push(asResult(plan, item));
    } else if (keep !== 'none') {
      survivors.push(choose(keep, survivors.pop(), asResult(plan, item)));
    } else if (++runLength === 2) {
      survivors.pop();
    }
  }
  return survivors;
}
