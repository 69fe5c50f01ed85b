import { check, INTEGER, toCallback, toInput } from './internal/arguments.ts';
import { createIterator, type Source, type StdlibIterator } from './internal/protocol.ts';

/**
 * Repeats each value as often as `fn` says; 0 or less leaves it out. `n` counts the values given
 * so far, and one for each that was left out.
 *
 * @example
 * ```ts
 * [...iterReplicateBy(['a', 'b', 'c'].values(), (_, index) => index)]; // => ['b', 'c', 'c']
 * ```
 */
export function iterReplicateBy<T, This = undefined>(
  iterator: Source<T>,
  fn: (this: This, value: T, index: number, n: number) => number,
  thisArg?: This,
): StdlibIterator<T> {
  const input = toInput('iterReplicateBy', iterator);
  const countOf = toCallback('iterReplicateBy', 'fn', fn, thisArg);
  return createIterator([input], ([values]) => {
    let value: T;
    let copiesLeft = 0;
    let index = 0;
    let n = 0;
    return () => {
      while (copiesLeft <= 0) {
        const result = values.next();
        if (result.done) return result;
        value = result.value;
        copiesLeft = countOf(value, index, n);
        index++;
        check('iterReplicateBy', 'the result of fn', INTEGER, copiesLeft);
        n += Math.max(copiesLeft, 1);
      }
      copiesLeft--;
      return { value, done: false };
    };
  });
}
