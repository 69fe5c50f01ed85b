import { forEachItem, type List } from '../arguments/lists.ts';
import { equalsForOneCall, type Plan } from '../arguments/plan.ts';
import { createMatcher, matches } from '../key-index/matcher.ts';
import { keyReader } from '../keys/key-reader.ts';
import { isMissing, keepsMissing } from '../keys/missing.ts';
import { asResult, keyAfterMerge, merged } from './choose.ts';

/** Keeps one item of each run of neighbours. It remembers one key, so it needs no index. */
export function runSurvivors(plan: Plan, items: List): unknown[] {
  const equals = equalsForOneCall(plan);
  const readKey = keyReader(plan, equals);
  const matcher = createMatcher(plan, equals);
  const { keep } = plan.options;
  const keepsFirst = keep === 'first';
  const survivors: unknown[] = [];
  let runKey: unknown;
  /** 0 where there is no run to continue: at the start, and after an item that has no key. */
  let runLength = 0;

  function continueRun(next: unknown, nextKey: unknown): void {
    if (keep === 'none') {
      if (runLength === 2) survivors.pop();
      return;
    }
    const kept = survivors.pop();
    const survivor = typeof keep === 'function' ? merged(plan, keep, kept, next) : next;
    survivors.push(survivor);
    if (survivor !== next) runKey = keyAfterMerge(plan, matcher, runKey, nextKey);
  }

  forEachItem(items, (item, index) => {
    const key = readKey(item);
    if (isMissing(plan, key)) {
      if (!keepsMissing(plan, index)) return;
      survivors.push(item);
      runLength = 0;
    } else if (runLength > 0 && matches(matcher, key, runKey)) {
      runLength++;
      if (!keepsFirst) continueRun(asResult(plan, item), key);
    } else {
      survivors[survivors.length] = asResult(plan, item);
      runKey = key;
      runLength = 1;
    }
  });
  return survivors;
}
