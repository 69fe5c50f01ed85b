import { badArgument } from '../arguments/bad-argument.ts';
import type { Key, Plan } from '../plan.ts';

/** Under `equals`, two keys match when they have the same digest and `confirm` agrees. */
export interface Matcher {
  /** Gives the `hash` of each part. */
  readonly digest: (key: Key) => Key;
  readonly confirm: (candidate: Key, kept: Key) => boolean;
}

/**
 * Gives `undefined` where keys match by SameValueZero. `oneCall` promises that the matcher is
 * dropped before the caller's data can change.
 */
export function toMatcher({ caller, options }: Plan, oneCall: boolean): Matcher | undefined {
  if (!options.equals) return undefined;
  const equals = oneCall && options.equals.memoized ? options.equals.memoized() : options.equals;
  const hash = options.hash ?? equals.hash;
  return {
    digest: (key) =>
      key.map((part) => {
        const value = hash ? hash(part) : 0;
        if (typeof value === 'number' || typeof value === 'string') return value;
        throw badArgument(caller, 'the result of hash', 'a string or number', value);
      }),
    confirm: (candidate, kept) => candidate.every((part, index) => equals(part, kept[index])),
  };
}
