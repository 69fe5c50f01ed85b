import { badArgument } from '../../../runtime/internal/arguments/bad-argument.ts';
import { isNullish, isObject } from '../../../runtime/internal/values/kind-of-value.ts';
import { toPaths, type StepsOn } from './paths.ts';

type Callback = (...args: unknown[]) => unknown;

/** One call's options, checked. */
export interface Options {
  readonly inplace: boolean;
  readonly sorted: boolean;
  readonly strict: boolean;
  readonly compare: Callback | '===' | '==' | undefined;
  readonly by: readonly StepsOn[] | undefined;
  readonly skip: readonly StepsOn[] | undefined;
  readonly onUnique: Callback | undefined;
}

const isCallback = (value: unknown): value is Callback => typeof value === 'function';

/** Lets through what working code gives the original: unknown options, and `flag && callback`. */
export function toOptions(given: unknown): Options {
  // `lists.map(nodups)` passes an index.
  const options = isNullish(given) || typeof given === 'number' ? {} : given;
  if (!isObject(options) || Array.isArray(options)) {
    throw badArgument('nodups', 'options', 'an object', given);
  }
  const { inplace, sorted, strict, compare, by, skip, onUnique }: Unchecked = options;
  // With nothing to compare, every object would be a duplicate of the first.
  if (Array.isArray(by) && by.length === 0) {
    throw badArgument('nodups', 'by', 'a path or a non-empty list of paths', by);
  }
  return {
    inplace: Boolean(inplace),
    sorted: Boolean(sorted),
    strict: strict !== false,
    compare:
      compare === '===' || compare === '=='
        ? compare
        : toCallback('compare', "a function, '===' or '=='", compare),
    by: isNullish(by) ? undefined : toPaths('by', by),
    skip: isNullish(skip) ? undefined : toPaths('skip', skip),
    onUnique: toCallback('onUnique', 'a function', onUnique),
  };
}

type Unchecked = Partial<Record<keyof Options, unknown>>;

function toCallback(option: string, expected: string, value: unknown): Callback | undefined {
  if (isCallback(value)) return value;
  if (value) throw badArgument('nodups', option, expected, value);
  return undefined;
}
