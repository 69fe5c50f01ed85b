import type { Plan } from '../arguments/plan.ts';
import { keyReader } from '../keys/key-reader.ts';
import { isMissing } from '../keys/missing.ts';
import type { Reader } from '../keys/read-sites.ts';
import { EqualsMatcher } from './equals-matcher.ts';
import type { Matcher } from './matcher.ts';
import { PartsMatcher } from './parts-matcher.ts';
import { ValueMatcher } from './value-matcher.ts';

/** A way to read keys, with the matcher for keys of that shape. */
export interface Keying {
  readonly readKey: Reader;
  readonly matcher: Matcher;
}

/**
 * How long keys are remembered. Within one `'call'`, `equals` may remember what it has seen. A set
 * or a stream is `'lasting'`, and the user may change an object between two uses of it.
 */
export type Lifetime = 'call' | 'lasting';

export function keyingOf(plan: Plan, lifetime: Lifetime): Keying {
  const matcher = matcherOf(plan, lifetime);
  return { readKey: readerFor(plan, matcher), matcher };
}

/** Gives a reader of the keys that a plan names, in the shape that the matcher takes. */
export function readerFor(plan: Plan, matcher: Matcher): Reader {
  const read = keyReader(plan);
  if (!(matcher instanceof EqualsMatcher)) return read;
  return (item) => {
    const key = read(item);
    return isMissing(plan, key) ? key : matcher.toKey(key);
  };
}

function matcherOf(plan: Plan, lifetime: Lifetime): Matcher {
  const { by, options } = plan;
  const asInASet = Array.isArray(by) ? new PartsMatcher(by) : new ValueMatcher();
  if (!options.equals) return asInASet;
  const twin = lifetime === 'call' ? options.equals.memoized?.() : undefined;
  const equals = twin ?? options.equals;
  return new EqualsMatcher(plan, equals, options.hash ?? equals.hash, asInASet);
}
