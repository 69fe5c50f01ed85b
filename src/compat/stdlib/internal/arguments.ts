import { badArgument } from '../../../runtime/internal/arguments/bad-argument.ts';
import { isObject } from '../../../runtime/internal/values/kind-of-value.ts';
import type { Input, Source } from './protocol.ts';

/** What an argument must be: in words, for the error message, and as a test. */
export interface Rule<T> {
  readonly expected: string;
  readonly accepts: (value: unknown) => value is T;
}

export const isFunction = (value: unknown): value is CallableFunction =>
  typeof value === 'function';

export const isIterator = (value: unknown): value is Input<unknown> =>
  (isObject(value) || isFunction(value)) && 'next' in value && isFunction(value.next);

const isInteger = (value: unknown): value is number => Number.isInteger(value);

export const isCount = (value: unknown): value is number => isInteger(value) && value >= 0;

export const FUNCTION: Rule<CallableFunction> = { expected: 'a function', accepts: isFunction };

const ITERATOR: Rule<Input<unknown>> = { expected: 'an iterator', accepts: isIterator };

export const INTEGER: Rule<number> = { expected: 'an integer', accepts: isInteger };

export const COUNT: Rule<number> = { expected: 'a nonnegative integer', accepts: isCount };

export const POSITIVE_INTEGER: Rule<number> = {
  expected: 'a positive integer',
  accepts: (value: unknown): value is number => isInteger(value) && value > 0,
};

export const ARRAY_LIKE: Rule<ArrayLike<unknown>> = {
  expected: 'an array-like object',
  accepts: (value: unknown): value is ArrayLike<unknown> =>
    isObject(value) && 'length' in value && isCount(value.length),
};

export function check<T>(
  caller: string,
  argument: string,
  { expected, accepts }: Rule<T>,
  value: unknown,
): asserts value is T {
  if (!accepts(value)) throw badArgument(caller, argument, expected, value);
}

export function toInput<T>(caller: string, source: Source<T>, argument = 'iterator'): Input<T> {
  check(caller, argument, ITERATOR, source);
  // The types differ only in whether a result may leave out its `value`.
  return source as Input<T>;
}

/** Checks a callback and binds it to its `thisArg`. */
export function toCallback<This, Arguments extends unknown[], Result>(
  caller: string,
  argument: string,
  callback: ((this: This, ...args: Arguments) => Result) | undefined,
  thisArg?: This,
): (...args: Arguments) => Result {
  check(caller, argument, FUNCTION, callback);
  // With no `thisArg`, `This` is `undefined`.
  return (...args) => callback.apply(thisArg as This, args);
}
