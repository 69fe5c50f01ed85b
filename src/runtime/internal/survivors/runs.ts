import { forEachItem, type List } from '../arguments/lists.ts';
import type { Plan } from '../arguments/plan.ts';
import { alwaysNeedsToken, haveSameSteps, matches, type Token } from '../canonical/tokens.ts';
import { digestOf } from '../keys/compare.ts';
import { keyReader } from '../keys/key-reader.ts';
import { isMissing, keepsMissing } from '../keys/missing.ts';
import { isArray } from '../values/kind-of-value.ts';
import { sameValueZero } from '../values/same-value-zero.ts';
import { asResult, chooseSurvivor, DISCARDED } from './keep.ts';

/** Keeps one item of each run of neighbours. It remembers one key, so it needs no Map. */
export function runSurvivors(plan: Plan, items: List): unknown[] {
  const isUsual = plan.keep === 'first' && plan.missing === 'compare' && !alwaysNeedsToken(plan);
  if (isUsual && isArray(items)) return firstOfEachRun(plan, items);

  const readKey = keyReader(plan.by);
  const survivors: unknown[] = [];
  /** `undefined` where there is no run to continue: at the start, and after an item with no key. */
  let run: Token | undefined;
  let survivor: unknown = DISCARDED;
  const startRun = (token: Token | undefined, first: unknown): void => {
    if (survivor !== DISCARDED) survivors.push(survivor);
    run = token;
    survivor = first;
  };
  forEachItem(items, (item, index) => {
    const key = readKey(item);
    const next = asResult(plan, item);
    if (isMissing(plan, key)) {
      if (keepsMissing(plan, index)) startRun(undefined, next);
      return;
    }
    const steps = digestOf(plan, key);
    if (run && haveSameSteps(run.steps, steps, 0) && matches(plan, key, run)) {
      survivor = chooseSurvivor(plan, survivor, next, key, run);
    } else startRun({ steps, key, number: index }, next);
  });
  startRun(undefined, DISCARDED);
  return survivors;
}

/** The fast path. So little is done for each item that the general loop takes three times as long. */
function firstOfEachRun(plan: Plan, items: readonly unknown[]): unknown[] {
  const readKey = keyReader(plan.by);
  const survivors: unknown[] = [];
  let runKey: unknown;
  for (let index = 0; index < items.length; index++) {
    const item = items[index];
    const key = readKey(item);
    if (index === 0 || !sameValueZero(key, runKey))
      survivors[survivors.length] = asResult(plan, item);
    runKey = key;
  }
  return survivors;
}
