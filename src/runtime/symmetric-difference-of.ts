import type {
  AnyItem,
  InEveryList,
  ItemLists,
  Key,
  KeyOrOptions,
  NoAnyOf,
  NotInferred,
  UniqueOptions,
  Untyped,
  WithMissing,
} from '../types/index.ts';
import { toLists } from './internal/arguments/lists.ts';
import { SURVIVOR_OPTIONS } from './internal/arguments/options.ts';
import { toOneCallPlan } from './internal/arguments/plan.ts';
import { foundInOne } from './internal/survivors/set-operations.ts';

/**
 * Gives the unique items whose key is in exactly one of the lists, in first-seen order.
 *
 * @param lists An array of iterables or array-likes. `null` and `undefined` count as empty.
 * @param by A path, a function or an array of those, or else the options. By default, the item itself.
 * @param options `keep`, `position`, `missing`, `equals` and `hash`.
 * @example
 * ```ts
 * symmetricDifferenceOf([[1, 2, 2], [2, 3]]); // => [1, 3]
 * ```
 */
export function symmetricDifferenceOf<
  T = Untyped,
  const By = NotInferred,
  Lists = never,
  Missing = undefined,
>(
  lists: ItemLists<T, Lists>,
  by?: InEveryList<
    Lists,
    By,
    Missing,
    KeyOrOptions<
      AnyItem<T, Lists>,
      By,
      Lists,
      UniqueOptions<AnyItem<T, Lists>, AnyItem<T, Lists>>,
      NoAnyOf
    >
  >,
  options?: WithMissing<
    Missing,
    UniqueOptions<AnyItem<T, Lists>, Key<AnyItem<T, Lists>, By, Missing>>
  >,
): AnyItem<T, Lists>[];
export function symmetricDifferenceOf(lists: unknown, by?: unknown, options?: unknown): unknown[] {
  const checked = toLists('symmetricDifferenceOf', lists);
  const plan = toOneCallPlan('symmetricDifferenceOf', SURVIVOR_OPTIONS, by, options);
  return foundInOne(plan, checked);
}
