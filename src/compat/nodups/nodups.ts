import { badArgument } from '../../runtime/internal/arguments/bad-argument.ts';
import { uniqueAdjacent } from '../../runtime/unique-adjacent.ts';
import { uniqueBy } from '../../runtime/unique-by.ts';
import type { UniqueOptions } from '../../types/index.ts';
import { defineMethod } from '../define-method.ts';
import { toComparison, type Comparison } from './internal/comparison.ts';
import { toOptions } from './internal/options.ts';
import type { Nodups } from './internal/signature.ts';

type Dedupe = <T>(items: T[], by: (item: T) => unknown, options: UniqueOptions<T>) => T[];

interface Group {
  readonly unique: unknown;
  readonly duplicates: unknown[];
}

/**
 * Removes duplicates, keeping the first of each. With no options it compares deeply. Anything but
 * an array gives `[]`.
 *
 * @example
 * ```ts
 * const rows = [{ id: 1, text: 'hi' }, { id: 2, text: 'hi' }];
 * nodups(rows, { skip: 'id' }); // => [{ id: 1, text: 'hi' }]
 * ```
 */
export const nodups = ((array: unknown, given: unknown): unknown[] => {
  const options = toOptions(given);
  if (!Array.isArray(array)) return [];
  const { inplace, sorted, onUnique } = options;
  if (inplace && Object.isSealed(array)) {
    throw badArgument('nodups', 'array', 'neither frozen nor sealed with inplace', array);
  }
  const dedupe: Dedupe = sorted ? uniqueAdjacent : uniqueBy;
  const comparison = toComparison(options, array);
  const groups = onUnique && groupsOf(array, dedupe, comparison);
  const survivors =
    groups?.map(({ unique }) => unique) ?? dedupe(array, comparison.keyOf, comparison.options);
  const uniques = inplace ? refill(array, survivors) : survivors;
  groups?.forEach(({ unique, duplicates }, index) =>
    onUnique?.(unique, duplicates, index, uniques),
  );
  return uniques;
}) as Nodups;

/**
 * Installs `Array.prototype.nodups`, and returns `nodups`. The method's types come with
 * `typed-unique/nodups/polyfill`.
 */
export function polyfill(): Nodups {
  defineMethod(Array.prototype, 'nodups', function (this: unknown[], options?: object) {
    return nodups(this, options);
  });
  return nodups;
}

// CommonJS users get the function in place of the module, so it carries the module's exports.
Object.assign(nodups, { default: nodups, nodups, polyfill });

function groupsOf(array: unknown[], dedupe: Dedupe, { keyOf, options }: Comparison): Group[] {
  const singles = Array.from(array, (unique): Group => ({ unique, duplicates: [] }));
  return dedupe(singles, ({ unique }) => keyOf(unique), {
    ...options,
    keep(kept, next) {
      kept.duplicates.push(next.unique);
      return kept;
    },
  });
}

function refill(array: unknown[], items: readonly unknown[]): unknown[] {
  array.length = items.length;
  items.forEach((item, index) => (array[index] = item));
  return array;
}
