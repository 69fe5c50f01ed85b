import { toMatcher } from '../indexes/matcher.ts';
import { sameValueZero } from '../values/same-value-zero.ts';
import { asResult, keyOf } from '../keys/key-of.ts';
import type { Key, Plan } from '../plan.ts';
import { choose } from './groups.ts';

/** Keeps one item of each run, comparing with the key that began the run. */
export function runSurvivors(plan: Plan, items: Iterable<unknown>): unknown[] {
  const { keep } = plan.options;
  const continuesRun = runTest(plan);
  const survivors: unknown[] = [];
  let runLength = 0;
  let index = 0;
  for (const item of items) {
    const key = keyOf(plan, item, index++);
    if (key === 'drop') continue;
    if (!continuesRun(key)) {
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

/** Makes a function that tells whether a key continues the run, and otherwise begins a new one. */
function runTest(plan: Plan): (key: Key | 'keep') => boolean {
  const matcher = toMatcher(plan, false);
  let runKey: Key | undefined;
  let runDigest: Key = [];
  return (key) => {
    if (key === 'keep') {
      runKey = undefined;
      return false;
    }
    const digest = matcher ? matcher.digest(key) : key;
    const sameDigest = digest.every((part, index) => sameValueZero(part, runDigest[index]));
    if (runKey && sameDigest && (!matcher || matcher.confirm(key, runKey))) return true;
    runKey = key;
    runDigest = digest;
    return false;
  };
}
