import { check, isIterator, type Rule } from './internal/arguments.ts';
import {
  createIterator,
  type Input,
  type Source,
  type StdlibIterator,
} from './internal/protocol.ts';

type Term = Source<unknown> | number;

const TERM: Rule<Input<unknown> | number> = {
  expected: 'an iterator or a number',
  accepts: (value): value is Input<unknown> | number =>
    typeof value === 'number' || isIterator(value),
};

/**
 * Adds iterators value by value, until the shortest ends. A number is added to every sum, and a
 * value that is not a number makes its sum NaN.
 *
 * @example
 * ```ts
 * [...iterAdd([1, 2].values(), [10, 20, 30].values(), 100)]; // => [111, 122]
 * ```
 */
export function iterAdd(first: Term, second: Term, ...others: Term[]): StdlibIterator<number> {
  const inputs = [first, second, ...others].map((term: unknown, index) => {
    check('iterAdd', `terms[${index}]`, TERM, term);
    return typeof term === 'number' ? repeat(term) : term;
  });
  return createIterator(inputs, (terms) => () => {
    let sum = 0;
    for (const term of terms) {
      const result = term.next();
      if (result.done) return result;
      sum += typeof result.value === 'number' ? result.value : NaN;
    }
    return { value: sum, done: false };
  });
}

function repeat(value: number): Input<unknown> {
  return createIterator([], () => () => ({ value, done: false }));
}
