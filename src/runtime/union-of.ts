import type {
  AnyItem,
  ItemLists,
  Key,
  KeyOrOptions,
  NotInferred,
  UniqueOptions,
  Untyped,
} from '../types/index.ts';
import { toInput } from './internal/arguments/input.ts';
import { toLists } from './internal/arguments/lists.ts';
import { SURVIVOR_OPTIONS } from './internal/arguments/options.ts';
import { survivorsOf } from './internal/survivors/survivors.ts';

/**
 * Gives the unique items of all the lists, in first-seen order.
 *
 * @param lists An array of iterables or array-likes. `null` and `undefined` count as empty.
 * @param by A path, a function or an array of those, or else the options. By default, the item itself.
 * @param options `keep`, `position`, `missing`, `equals` and `hash`.
 * @example
 * ```ts
 * unionOf([[1, 2], [2, 3]]); // => [1, 2, 3]
 * ```
 */
// eslint-disable-next-line @typescript-eslint/no-unused-vars, @typescript-eslint/no-unnecessary-type-parameters -- `_` lets a call give four type arguments
export function unionOf<T = Untyped, const By = NotInferred, Lists = never, _ = never>(
  lists: ItemLists<T, Lists>,
  by?: KeyOrOptions<AnyItem<T, Lists>, By, Lists>,
  options?: UniqueOptions<AnyItem<T, Lists>, Key<AnyItem<T, Lists>, By>>,
): AnyItem<T, Lists>[];
export function unionOf(lists: unknown, by?: unknown, options?: unknown): unknown[] {
  const checked = toLists('unionOf', lists);
  return survivorsOf(toInput('unionOf', SURVIVOR_OPTIONS, checked, by, options));
}
