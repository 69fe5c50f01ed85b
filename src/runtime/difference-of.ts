import type {
  AnyItem,
  FirstItem,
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
import { foundInOthers } from './internal/survivors/set-operations.ts';

/**
 * Gives the unique items of the first list whose key is in no other list.
 *
 * @param lists An array of iterables or array-likes. `null` and `undefined` count as empty.
 * @param by A path, a function or an array of those, or else the options. By default, the item itself.
 * @param options `keep`, `position`, `missing`, `equals` and `hash`.
 * @example
 * ```ts
 * differenceOf([[1, 2, 2], [2, 3]]); // => [1]
 * ```
 */
export function differenceOf<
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
      UniqueOptions<FirstItem<T, Lists>, AnyItem<T, Lists>>,
      NoAnyOf
    >
  >,
  options?: WithMissing<
    Missing,
    UniqueOptions<FirstItem<T, Lists>, Key<AnyItem<T, Lists>, By, Missing>>
  >,
): FirstItem<T, Lists>[];
export function differenceOf(lists: unknown, by?: unknown, options?: unknown): unknown[] {
  const checked = toLists('differenceOf', lists);
  const plan = toOneCallPlan('differenceOf', SURVIVOR_OPTIONS, by, options);
  return foundInOthers(0, plan, checked);
}
