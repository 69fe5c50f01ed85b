import { badArgument } from '../arguments/bad-argument.ts';
import type { Plan } from '../plan.ts';
import { sameValueZero } from './same-value-zero.ts';

/**
 * Two keys match when their digests are the same and `confirm`, if there is one, agrees. A digest
 * is the key itself or, under `equals`, its `hash`. For a composite key it has a value per part.
 */
export interface Matcher {
  readonly composite: boolean;
  readonly digest?: (key: unknown) => unknown;
  readonly confirm?: (candidate: unknown, kept: unknown) => unknown;
}

/** `oneCall` promises that the matcher is dropped before the caller's data can change. */
export function toMatcher({ caller, composite, options }: Plan, oneCall: boolean): Matcher {
  if (!options.equals) return { composite };
  const equals = oneCall && options.equals.memoized ? options.equals.memoized() : options.equals;
  const hash = options.hash ?? equals.hash;
  const digest = (key: unknown): unknown => {
    const value = hash ? hash(key) : 0;
    if (typeof value === 'number' || typeof value === 'string') return value;
    throw badArgument(caller, 'the result of hash', 'a string or number', value);
  };
  if (!composite) return { composite, digest, confirm: equals };
  // The reader of a composite key always gives an array.
  return {
    composite,
    digest: (key) => (key as unknown[]).map(digest),
    confirm: (candidate, kept) => everyPart(candidate, kept, equals),
  };
}

export function keysMatch(
  { composite, confirm }: Matcher,
  key: unknown,
  digest: unknown,
  keptKey: unknown,
  keptDigest: unknown,
): unknown {
  const sameDigest = composite
    ? everyPart(digest, keptDigest, sameValueZero)
    : sameValueZero(digest, keptDigest);
  return sameDigest && (!confirm || confirm(key, keptKey));
}

function everyPart(a: unknown, b: unknown, same: (a: unknown, b: unknown) => unknown): boolean {
  // Composite keys, and their digests, are arrays of one length.
  return (a as unknown[]).every((part, index) => same(part, (b as unknown[])[index]));
}
