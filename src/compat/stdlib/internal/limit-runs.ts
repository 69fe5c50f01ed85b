import { filterValues } from './filter-values.ts';
import type { Input, StdlibIterator } from './protocol.ts';

/** Gives the key that the values of a run share. `runKey` starts as NaN, which nothing equals. */
export type RunKey<T> = (
  value: T,
  previous: T | undefined,
  lastKept: T | undefined,
  index: number,
  runKey: unknown,
) => unknown;

export function limitRuns<T>(input: Input<T>, limit: number, keyOf: RunKey<T>): StdlibIterator<T> {
  return filterValues(input, () => {
    let previous: T | undefined;
    let lastKept: T | undefined;
    let index = 0;
    let runKey: unknown = NaN;
    let runLength = 0;
    return (value) => {
      const key = keyOf(value, previous, lastKept, index, runKey);
      index++;
      previous = value;
      if (key !== runKey) {
        runKey = key;
        runLength = 0;
      }
      runLength++;
      if (runLength > limit) return false;
      lastKept = value;
      return true;
    };
  });
}
