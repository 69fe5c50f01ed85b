import { UNMATCHED } from '../keys/key-of.ts';
import { KeyIndex } from './key-index.ts';
import { KeySet } from './key-set.ts';
import type { Matcher } from './matcher.ts';

/** Makes a function that remembers each key it is given and tells whether the key was new. */
export function newKeyTest(matcher: Matcher): (key: unknown) => boolean {
  if (matcher.composite || matcher.confirm) {
    const index = new KeyIndex<true>(matcher);
    return (key) => {
      const entry = index.enter(key);
      return !entry.value && (entry.value = true);
    };
  }
  const keys = new KeySet(0);
  return (key) => key === UNMATCHED || keys.add(key);
}
