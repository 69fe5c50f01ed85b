import { check, FUNCTION, toInput } from './internal/arguments.ts';
import type { Source } from './internal/protocol.ts';

/**
 * The stage of a generic `fn` stays generic only if nothing is inferred from `args`. Where they suit
 * only one element type, the second overload infers it. (`NoInfer` needs TypeScript 5.4.)
 */
type NotInferredFrom<T> = [T][T extends unknown ? 0 : never];

/**
 * Fixes the arguments that follow a function's iterator, which makes it a stage for `iterPipeline`.
 *
 * @example
 * ```ts
 * const atMostTwice = iterThunk(iterDedupe, 2);
 * [...atMostTwice([1, 1, 1].values())]; // => [1, 1]
 * ```
 */
export function iterThunk<In extends Source<unknown>, Arguments extends unknown[], Out>(
  fn: (iterator: In, ...args: Arguments) => Out,
  ...args: NotInferredFrom<Arguments>
): (iterator: In) => Out;
export function iterThunk<In extends Source<unknown>, Arguments extends unknown[], Out>(
  fn: (iterator: In, ...args: Arguments) => Out,
  ...args: Arguments
): (iterator: In) => Out;
export function iterThunk<In extends Source<unknown>, Arguments extends unknown[], Out>(
  fn: (iterator: In, ...args: Arguments) => Out,
  ...args: Arguments
): (iterator: In) => Out {
  check('iterThunk', 'fn', FUNCTION, fn);
  return (iterator) => {
    toInput('iterThunk', iterator);
    return fn(iterator, ...args);
  };
}
