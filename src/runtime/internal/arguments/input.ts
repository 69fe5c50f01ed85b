import { isObject } from '../values/kind-of-value.ts';
import type { List } from './lists.ts';
import type { OptionRules } from './options.ts';
import { toOneCallPlan, type Plan } from './plan.ts';

/** What a function that reads whole lists works on. */
export type Input = readonly [
  plan: Plan,
  lists: readonly List[],
  /** Under `anyOf`, whose plan has numbers for keys: the parts of the item at an index. */
  partsAt?: (index: number) => unknown[],
];

/** Registered, so that an `anyOf` from the package's ESM build works in its CommonJS one. */
export const LINK = /* @__PURE__ */ Symbol.for('typed-unique.anyOf');

/** What a function needs of an `anyOf` besides the groups: `partsAt`, or no more than one link. */
export type LinkNeed = 'parts' | 'first repeat';

/** The method of an `anyOf`. It carries the code, so that other bundles go without. */
export type Link = (plan: Plan, lists: readonly List[], need?: LinkNeed) => Input;

/** As `toOneCallPlan`, for the functions whose `by` may also be an `anyOf`. */
export function toInput(
  caller: string,
  rules: OptionRules,
  lists: readonly List[],
  by: unknown,
  options: unknown,
  need?: LinkNeed,
): Input {
  const link = isObject(by) ? (by as { [LINK]?: Link })[LINK] : undefined; // Any object can be asked.
  const plan = toOneCallPlan(caller, rules, link ? undefined : by, options);
  return link?.(plan, lists, need) ?? [plan, lists];
}
