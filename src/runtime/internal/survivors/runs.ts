import type { List } from '../arguments/lists.ts';
import type { Plan } from '../arguments/plan.ts';
import { matches, type Entry } from '../canonical/canonical-key.ts';
import { haveSameParts } from '../canonical/tokens.ts';
import { digestOf, type Parts } from '../keys/compare.ts';
import { keyReader } from '../keys/key-reader.ts';
import { isMissing, keepsMissing } from '../keys/missing.ts';
import { isArray } from '../values/kind-of-value.ts';
import { sameValueZero } from '../values/same-value-zero.ts';
import { asResult, chooseSurvivor, DISCARDED } from './keep.ts';

/** Keeps one item of each run of neighbours. It remembers one key, so it needs no Map. */
export function runSurvivors(plan: Plan, items: List): unknown[] {
  const isUsual =
    plan.keep === 'first' && plan.missing === 'compare' && !plan.hasParts && !plan.equals;
  if (isUsual && isArray(items)) return firstOfEachRun(plan, items);

  const readKey = keyReader(plan.by);
  const survivors: unknown[] = [];
  /** `undefined` where there is no run to continue: at the start, and after an item with no key. */
  let run: Entry | undefined;
  let survivor: unknown = DISCARDED;
  const startRun = (entry: Entry | undefined, first: unknown): void => {
    if (survivor !== DISCARDED) survivors.push(survivor);
    run = entry;
    survivor = first;
  };
  let index = -1;
  for (const item of items) {
    index++;
    const key = readKey(item);
    const next = asResult(plan, item);
    if (isMissing(plan, key)) {
      if (keepsMissing(plan, index)) startRun(undefined, next);
      continue;
    }
    const digest = plan.equals ? digestOf(plan, key) : key;
    if (run && continuesRun(plan, run, key, digest)) {
      survivor = chooseSurvivor(plan, survivor, next, key, run);
    } else startRun({ key, digest }, next);
  }
  startRun(undefined, DISCARDED);
  return survivors;
}

function continuesRun(plan: Plan, run: Entry, key: unknown, digest: unknown): boolean {
  const hasSameDigest = plan.hasParts
    ? haveSameParts(run.digest as Parts, digest as Parts)
    : sameValueZero(run.digest, digest);
  return hasSameDigest && (!plan.equals || matches(plan, key, run));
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
