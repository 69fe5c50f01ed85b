import type {
  AnyItem,
  InEveryList,
  ItemLists,
  Key,
  KeyOrOptions,
  NotInferred,
  UniqueOptions,
  Untyped,
  WithMissing,
} from '../types/index.ts';
import { toInput } from './internal/arguments/input.ts';
import { toLists } from './internal/arguments/lists.ts';
import { SURVIVOR_OPTIONS } from './internal/arguments/options.ts';
import { survivorsOf } from './internal/survivors/survivors.ts';

/**
 * Gives the unique items of all the lists, in first-seen order.
 *
 * @param lists An array of iterables or array-likes. `null` and `undefined` count as empty.
 * @param by A path, a function, an array of those or an `anyOf`, or else the options. By default, the item itself.
 * @param options `keep`, `position`, `missing`, `equals` and `hash`.
 * @example
 * ```ts
 * unionOf([[1, 2], [2, 3]]); // => [1, 2, 3]
 * ```
 */
export function unionOf<T = Untyped, const By = NotInferred, Lists = never, Missing = undefined>(
  lists: ItemLists<T, Lists>,
  by?: InEveryList<Lists, By, Missing, KeyOrOptions<AnyItem<T, Lists>, By, Lists>>,
  options?: WithMissing<
    Missing,
    UniqueOptions<AnyItem<T, Lists>, Key<AnyItem<T, Lists>, By, Missing>>
  >,
): AnyItem<T, Lists>[];
export function unionOf(lists: unknown, by?: unknown, options?: unknown): unknown[] {
  const checked = toLists('unionOf', lists);
  return survivorsOf(toInput('unionOf', SURVIVOR_OPTIONS, checked, by, options));
}
