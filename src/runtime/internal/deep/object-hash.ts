import { hashKey, mix, SEED } from '../values/hash-key.ts';
import type { Class } from './read/class-of.ts';

/** The hash of an object without children. A native class is not worth hashing its name. */
export function emptyHash(classId: Class['id']): number {
  return typeof classId === 'number' ? hashKey(classId) : SEED;
}

/**
 * An object's hash gains one term for each child, so the order of keys does not count. The label is
 * the hash of the child's key, or its index.
 */
export function addChild(hash: number, label: number, childHash: number): number {
  return (hash + mix(mix(label, childHash), label)) | 0;
}
