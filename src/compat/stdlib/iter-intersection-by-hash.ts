import { intersectionOf } from '../../runtime/intersection-of.ts';
import { strictKey } from '../strict-key.ts';
import { isIterator, toCallback, toInput } from './internal/arguments.ts';
import {
  createIterator,
  done,
  type Input,
  type Source,
  type StdlibIterator,
} from './internal/protocol.ts';

const CALLER = 'iterIntersectionByHash';

type Hash<T, This> = (this: This, value: T) => unknown;

interface Hashed<T> {
  readonly key: unknown;
  readonly value: T;
}

/**
 * Gives the first iterator's first value for each hash that all the iterators have. The first
 * `next` reads them to their ends.
 *
 * @example
 * ```ts
 * [...iterIntersectionByHash([1, -2, 3].values(), [2, -3].values(), Math.abs)]; // => [-2, 3]
 * ```
 */
export function iterIntersectionByHash<T, This = undefined>(
  first: Source<T>,
  second: Source<T>,
  ...rest:
    | [...others: Source<T>[], hash: Hash<T, undefined>]
    | [...others: Source<T>[], hash: Hash<T, This>, thisArg: This]
): StdlibIterator<T> {
  // Only `hash` and `thisArg` follow the iterators, so anything earlier was meant to be one.
  const count = rest.findIndex((each, index) => index >= rest.length - 2 && !isIterator(each));
  // The casts name each argument's place; `toInput` and `toCallback` check what is there.
  const others = (count < 0 ? rest : rest.slice(0, count)) as Source<T>[];
  const [hash, thisArg] = rest.slice(others.length) as [Hash<T, This>?, This?];
  const inputs = [first, second, ...others].map((source, index) =>
    toInput(CALLER, source, `iterators[${index}]`),
  );
  const hashOf = toCallback(CALLER, 'hash', hash, thisArg);

  return createIterator(inputs, (lists) => {
    let common: Iterator<Hashed<T>, unknown> | undefined;
    return () => {
      common ??= intersect(lists, hashOf).values();
      const result = common.next();
      return result.done ? done() : { value: result.value.value, done: false };
    };
  });
}

function intersect<T>(inputs: readonly Input<T>[], hashOf: (value: T) => unknown): Hashed<T>[] {
  function* hashed(input: Input<T>): Generator<Hashed<T>> {
    for (let result = input.next(); !result.done; result = input.next()) {
      yield { key: strictKey(hashOf(result.value)), value: result.value };
    }
  }
  let common: Hashed<T>[] | undefined;
  // One at a time, so that the rest stay unread once nothing is left.
  for (const input of inputs) {
    common = intersectionOf(common ? [common, hashed(input)] : [hashed(input)], ({ key }) => key);
    if (common.length === 0) break;
  }
  return common ?? [];
}
