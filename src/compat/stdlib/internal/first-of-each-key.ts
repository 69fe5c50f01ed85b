import { UniqueSet } from '../../../runtime/unique-set.ts';
import { filterValues } from './filter-values.ts';
import type { Input, StdlibIterator } from './protocol.ts';

/** Passes on the first value for each key. Keys compare by `===` unless `equals` is given. */
export function firstOfEachKey<T, Key>(
  input: Input<T>,
  keyOf: (value: T) => Key,
  equals?: (candidate: Key, kept: Key) => boolean,
): StdlibIterator<T> {
  return filterValues(input, () => {
    const seen = new UniqueSet<Key>([], null, { equals });
    return (value) => {
      const key = keyOf(value);
      // To the set, one NaN equals another.
      if (!equals && Number.isNaN(key)) return true;
      const { size } = seen;
      return seen.add(key).size > size;
    };
  });
}
