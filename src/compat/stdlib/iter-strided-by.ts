import {
  check,
  COUNT,
  isCount,
  POSITIVE_INTEGER,
  toCallback,
  toInput,
} from './internal/arguments.ts';
import { createIterator, done, type Source, type StdlibIterator } from './internal/protocol.ts';

const CALLER = 'iterStridedBy';

const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';

/**
 * Gives the value at `offset`, then steps on by what `fn` returns for each value given. `eager`
 * skips to the offset at once, not on the first `next`.
 *
 * @example
 * ```ts
 * [...iterStridedBy([0, 1, 2, 3, 4].values(), () => 2, 1)]; // => [1, 3]
 * ```
 */
export function iterStridedBy<T, This = undefined>(
  iterator: Source<T>,
  fn: (this: This, value: T, index: number, n: number, stride: number) => number,
  ...rest:
    | [offset?: number]
    | [offset: number, eager: boolean, thisArg?: This]
    | [offset: number, thisArg: This & object]
    | [thisArg: This & object]
): StdlibIterator<T> {
  const input = toInput(CALLER, iterator);
  const [offset, eager, thisArg] = withDefaults(rest);
  // It is whatever stood in the place of `thisArg`.
  const strideOf = toCallback(CALLER, 'fn', fn, thisArg as This);
  check(CALLER, 'offset', COUNT, offset);
  check(CALLER, 'eager', ['a boolean', isBoolean], eager);

  return createIterator([input], ([values]) => {
    let index = 0;
    let wanted = offset;
    let n = 0;
    let stride = 0;
    /** Moves on to the wanted value, and gives the input's last result if it ends before that. */
    const skip = (): IteratorReturnResult<unknown> | undefined => {
      for (; index < wanted; index++) {
        const result = values.next();
        if (result.done) return result;
      }
      return undefined;
    };
    const earlyEnd = eager && skip();
    return () => {
      if (earlyEnd) return earlyEnd;
      if (skip()) return done();
      const result = values.next();
      if (result.done) return result;
      stride = strideOf(result.value, index++, n++, stride);
      check(CALLER, 'the result of fn', POSITIVE_INTEGER, stride);
      wanted += stride;
      return { value: result.value, done: false };
    };
  });
}

/** A last argument that cannot be an `offset` or `eager` is the `thisArg`. */
function withDefaults(rest: readonly unknown[]): readonly unknown[] {
  const [first, second] = rest;
  if (rest.length <= 1) return isCount(first) ? [first, false] : [0, false, first];
  return rest.length === 2 && !isBoolean(second) ? [first, false, second] : rest;
}
