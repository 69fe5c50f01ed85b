import { deepEqual } from '../../../runtime/deep-equal.ts';
import { deepEquality } from '../../../runtime/internal/deep/deep-equality.ts';
import { withoutPaths } from '../../../runtime/internal/deep/without-paths.ts';
import { isNullish, isObject, tagOf } from '../../../runtime/internal/values/kind-of-value.ts';
import type { UniqueOptions } from '../../../types/index.ts';
import { strictKey } from '../../strict-key.ts';
import { hashLoosely, isPrimitive, sameLoosely } from './loose-equality.ts';
import type { Options } from './options.ts';
import { stopsOn } from './paths.ts';

/** The options of nodups that decide what a duplicate is, in the runtime's terms. */
export interface Comparison {
  readonly keyOf: (item: unknown) => unknown;
  readonly options: Pick<UniqueOptions<unknown>, 'equals' | 'hash'>;
}

const looseDeepEqual = deepEquality(sameLoosely, hashLoosely);

export function toComparison(options: Options, items: readonly unknown[]): Comparison {
  const { compare, strict } = options;
  if (!compare) {
    return { keyOf: deepKey(options), options: { equals: strict ? deepEqual : looseDeepEqual } };
  }
  if (compare === '===') return { keyOf: strictKey, options: {} };
  if (compare === '==') {
    const hash = mixesObjectsAndPrimitives(items) ? undefined : hashLoosely;
    return { keyOf: strictKey, options: { equals: (candidate, kept) => kept == candidate, hash } };
  }
  const equals = (candidate: unknown, kept: unknown): boolean => Boolean(compare(kept, candidate));
  return { keyOf: (item) => item, options: { equals } };
}

/** `==` converts an object that meets a primitive, by code that no hash can foresee. */
function mixesObjectsAndPrimitives(items: readonly unknown[]): boolean {
  return !items.every(isPrimitive) && items.some((item) => isPrimitive(item) && !isNullish(item));
}

/** Makes a function that gives the part of an item that is compared. */
function deepKey({ by, skip }: Options): Comparison['keyOf'] {
  if (by) return (item) => stopsOn(item, by);
  if (!skip) return withoutInherited;
  return (item) =>
    withoutPaths(
      // Under `skip` the original takes an array for the object that has its indices as keys.
      Array.isArray(item) ? Object.assign({}, item) : withoutInherited(item),
      skip.map((stepsOn) => stepsOn(item)),
    );
}

/**
 * `deepEqual` takes `Object.create(defaults)` for an instance of a class. To the original it is a
 * plain object, of which only the own enumerable keys count.
 */
function withoutInherited(item: unknown): unknown {
  if (!isObject(item) || item.constructor !== Object) return item;
  const isDerived = Object.getPrototypeOf(item) !== Object.prototype && tagOf(item) === 'Object';
  return isDerived ? { ...item } : item;
}
