import { isNullish } from '../values/kind-of-value.ts';
import { badArgument } from './bad-argument.ts';
import { copyOptions, isRecord, type Equals, type OptionRules, type Options } from './options.ts';

/** One way to get a value out of an item: a path, a property key or a function. */
export type KeyPart = PropertyKey | ((item: unknown) => unknown);

/** One call's `by` and options, checked: all that the later stages know of their caller. */
export interface Plan extends Options {
  /** The public function's name, for error messages. */
  readonly caller: string;
  /** `undefined` where each item is its own key. */
  readonly by: KeyPart | KeyPart[] | undefined;
  /** Whether `by` is an array, and so each key is one. */
  readonly hasParts: boolean;
  /** Stands in for `equals` while no key can change, and may remember what it has seen. */
  twin: Equals | undefined;
}

/** Checks the `by?, options?` that follow every function's items. */
export function toPlan(caller: string, rules: OptionRules, by: unknown, options: unknown): Plan {
  if (isNullish(options) && isRecord(by)) return toPlan(caller, rules, undefined, by);
  const plan: Plan = {
    caller,
    by: isNullish(by) ? undefined : toBy(caller, by),
    hasParts: Array.isArray(by),
    keep: 'first',
    position: 'first',
    missing: 'compare',
    // All plans have one shape, since each item's reading of them is several times slower otherwise.
    equals: undefined,
    twin: undefined,
    hash: undefined,
    window: undefined,
    ttl: undefined,
  };
  if (!isNullish(options)) copyOptions(caller, rules, options, plan);
  return plan;
}

/** As `toPlan`, for work within which no key changes, so that `equals` may remember what it saw. */
export function toOneCallPlan(
  caller: string,
  rules: OptionRules,
  by: unknown,
  options: unknown,
): Plan {
  const plan = toPlan(caller, rules, by, options);
  plan.twin = plan.equals?.memoized?.();
  return plan;
}

/** Copies a plan with changes. A spread would give the copy another shape. */
export function changePlan(plan: Plan, changes: Partial<Plan>): Plan {
  return Object.assign(toPlan(plan.caller, {}, undefined, undefined), plan, changes);
}

export function toBy(caller: string, by: unknown, argument = 'by'): KeyPart | KeyPart[] {
  if (!Array.isArray(by) || by.length === 0) return toKeyPart(caller, argument, by);
  // Unlike `map` alone, a spread also visits holes.
  return [...(by as unknown[])].map((part) => toKeyPart(caller, argument, part));
}

function toKeyPart(caller: string, argument: string, part: unknown): KeyPart {
  if (typeof part === 'string' || typeof part === 'number' || typeof part === 'symbol') return part;
  if (typeof part !== 'function') {
    throw badArgument(caller, argument, 'a path, key, function or non-empty array of those', part);
  }
  // As a key function, a comparison would give every item the key `false`.
  const { memoized, hash } = part as Equals;
  if (memoized && hash)
    throw badArgument(caller, argument, 'a key, or { equals: deepEqual }', part);
  // Whatever a function declares, it is called with the item alone.
  return part as KeyPart;
}
