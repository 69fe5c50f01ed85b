import { toInput } from './internal/arguments.ts';
import { createIterator, type Source, type StdlibIterator } from './internal/protocol.ts';

/**
 * Gives the greatest value so far minus the least. From the first NaN or non-number on, it is NaN.
 *
 * @example
 * ```ts
 * [...itercurange([2, 5, 1].values())]; // => [0, 3, 4]
 * ```
 */
export function itercurange(iterator: Source<unknown>): StdlibIterator<number> {
  return createIterator([toInput('itercurange', iterator)], ([values]) => {
    let least = Infinity;
    let greatest = -Infinity;
    return () => {
      const result = values.next();
      if (result.done) return result;
      const value = typeof result.value === 'number' ? result.value : NaN;
      least = Math.min(least, value);
      greatest = Math.max(greatest, value);
      return { value: greatest - least, done: false };
    };
  });
}
