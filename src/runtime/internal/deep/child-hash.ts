import { mix } from '../values/hash-key.ts';

/** Children are summed, each mixed with a label for its key or place, so order does not count. */
export function addChild(sum: number, label: number, hash: number): number {
  return (sum + mix(mix(label, hash), label)) | 0;
}
