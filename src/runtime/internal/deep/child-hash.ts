import { mix } from '../values/hash-key.ts';

/**
 * An object's hash is the sum of one term for each child, so the order of keys does not count. The
 * label is the hash of the child's key, or its index.
 */
export function childHash(label: number, hash: number): number {
  return mix(mix(label, hash), label);
}
