import type { Key } from '../plan.ts';
import { keyIndex } from './key-index.ts';
import type { Matcher } from './matcher.ts';
import { suitsNativeSet } from './native-limits.ts';

/** Makes a function that remembers each key it is given and tells whether the key was new. */
export function newKeyTest(matcher: Matcher | undefined): (key: Key) => boolean {
  const native = new Set<unknown>();
  const numberOf = keyIndex(matcher);
  let count = 0;
  return (key) => {
    if (!matcher && key.length === 1) {
      const { size } = native;
      if (suitsNativeSet(key[0], size)) return native.add(key[0]).size > size;
      if (native.has(key[0])) return false;
    }
    if (numberOf(key) < count) return false;
    count++;
    return true;
  };
}
