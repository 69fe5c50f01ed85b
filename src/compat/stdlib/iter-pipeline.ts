import { badArgument } from '../../runtime/internal/arguments/bad-argument.ts';
import { toCallback, toInput } from './internal/arguments.ts';
import type { IterPipeline } from './internal/pipeline-signatures.ts';
import type { Source } from './internal/protocol.ts';

const CALLER = 'iterPipeline';

type Stage = (iterator: Source<unknown>) => unknown;

/**
 * Composes stages, given one by one or as an array, from left to right. Each takes an iterator,
 * and all but the last must return one.
 *
 * @example
 * ```ts
 * const spread = iterPipeline(iterThunk(iterAdd, 10), iterUnique, itercurange);
 * [...spread([1, 1, 4].values())]; // => [0, 3]
 * ```
 */
export const iterPipeline = ((...given: unknown[]) => {
  const list: unknown[] = given.length === 1 && Array.isArray(given[0]) ? given[0] : given;
  if (list.length === 0) throw badArgument(CALLER, 'stages[0]', 'a function', undefined);
  // `toCallback` checks each stage, and `toInput` what each is given.
  const stages = Array.from(list, (stage, at) =>
    toCallback(CALLER, `stages[${at}]`, stage as Stage),
  );
  return (iterator: unknown) =>
    stages.reduce((source, stage, at) => {
      const name = at === 0 ? 'iterator' : `the result of stages[${at - 1}]`;
      return stage(toInput(CALLER, source as Source<unknown>, name));
    }, iterator);
}) as IterPipeline;
