import { shallowHash } from '../../../runtime/internal/deep/hashing.ts';
import { isNullish } from '../../../runtime/internal/values/kind-of-value.ts';

export const isPrimitive = (value: unknown): boolean => Object(value) !== value;

/** `==` between primitives, except that NaN equals NaN. Anything else equals only itself. */
export function sameLoosely(a: unknown, b: unknown): boolean {
  return Object.is(a, b) || (isPrimitive(a) && isPrimitive(b) && a == b);
}

/** Primitives that are `==` are the same number, or else identical or both nullish. */
export function hashLoosely(value: unknown): number {
  if (isNullish(value)) return 0;
  const number = isPrimitive(value) && typeof value !== 'symbol' ? Number(value) : NaN;
  return shallowHash(Number.isNaN(number) ? value : number);
}
