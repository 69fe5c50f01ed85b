import {
  check,
  COUNT,
  isCount,
  POSITIVE_INTEGER,
  toCallback,
  toInput,
  type Rule,
} from './internal/arguments.ts';
import { createIterator, done, type Source, type StdlibIterator } from './internal/protocol.ts';

const CALLER = 'iterStridedBy';

const isBoolean = (value: unknown): value is boolean => typeof value === 'boolean';

const BOOLEAN: Rule<boolean> = { expected: 'a boolean', accepts: isBoolean };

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
  const { offset, eager, thisArg } = withDefaults(rest);
  // It is whatever stood in the place of `thisArg`.
  const strideOf = toCallback(CALLER, 'fn', fn, thisArg as This);
  check(CALLER, 'offset', COUNT, offset);
  check(CALLER, 'eager', BOOLEAN, eager);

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
    const earlyEnd = eager ? skip() : undefined;
    return () => {
      if (earlyEnd) return earlyEnd;
      if (skip()) return done();
      const result = values.next();
      if (result.done) return result;
      stride = strideOf(result.value, index, n, stride);
      index++;
      n++;
      check(CALLER, 'the result of fn', POSITIVE_INTEGER, stride);
      wanted += stride;
      return { value: result.value, done: false };
    };
  });
}

type Settings = Record<'offset' | 'eager' | 'thisArg', unknown>;

/** A last argument that cannot be an `offset` or `eager` is the `thisArg`. */
function withDefaults(rest: readonly unknown[]): Settings {
  const [first, second, third] = rest;
  if (rest.length <= 1 && !isCount(first)) return { offset: 0, eager: false, thisArg: first };
  if (rest.length <= 2 && !isBoolean(second))
    return { offset: first, eager: false, thisArg: second };
  return { offset: first, eager: second, thisArg: third };
}
