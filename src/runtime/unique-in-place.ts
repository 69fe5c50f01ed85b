import type {
  Item,
  Key,
  KeyOrOptions,
  MutableItems,
  NotInferred,
  UniqueOptions,
  Untyped,
  WithMissing,
} from '../types/index.ts';
import { badArgument } from './internal/arguments/bad-argument.ts';
import { toInput } from './internal/arguments/input.ts';
import { SURVIVOR_OPTIONS } from './internal/arguments/options.ts';
import { overwrite } from './internal/survivors/overwrite.ts';
import { survivorsOf } from './internal/survivors/survivors.ts';

/**
 * Removes duplicates from the array itself and returns it. If a callback throws, it is untouched.
 *
 * @param items The array to change. `null` and `undefined` give a new, empty one.
 * @param by A path, a function, an array of those or an `anyOf`, or else the options. By default, the item itself.
 * @param options `keep`, `position`, `missing`, `equals` and `hash`.
 * @example
 * ```ts
 * const ids = [1, 2, 1];
 * uniqueInPlace(ids);
 * ids; // => [1, 2]
 * ```
 */
export function uniqueInPlace<
  T = Untyped,
  const By = NotInferred,
  List = never,
  Missing = undefined,
>(
  items: MutableItems<T, List>,
  by?: KeyOrOptions<Item<T, List>, By, List>,
  options?: WithMissing<Missing, UniqueOptions<Item<T, List>, Key<Item<T, List>, By, Missing>>>,
): Item<T, List>[];
export function uniqueInPlace(items: unknown, by?: unknown, options?: unknown): unknown[] {
  const array = items ?? [];
  if (!Array.isArray(array) || Object.isSealed(array)) {
    throw badArgument('uniqueInPlace', 'items', 'an array that is not frozen or sealed', items);
  }
  overwrite(array, survivorsOf(toInput('uniqueInPlace', SURVIVOR_OPTIONS, [array], by, options)));
  // `Array.isArray` narrows to `any[]`.
  return array as unknown[];
}
