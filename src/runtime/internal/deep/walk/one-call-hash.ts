import type { Hash } from '../plain-data.ts';
import { contentsOf, HIDDEN_STATE, type Contents } from '../read/contents.ts';
import type { ReadHiddenState } from '../read/hidden-state.ts';
import { Hasher } from './hash.ts';

/** The first few keys whose fields gave the same hash. */
interface Crowd {
  readonly keys: unknown[];
  /** Their hashes with hidden state included, once those are needed. */
  fullHashes?: number[];
}

const CROWD_SIZE = 4;

/**
 * Hashing goes by fields, so that no `toJSON` runs on values that their fields tell apart. But then
 * amounts with a public currency and a private sum would all collide. So once a few keys share a
 * hash, a later one keeps that hash only if its hidden state matches one of theirs. Otherwise it gets
 * a hash that includes that state.
 *
 * The result depends on which keys came before, so it holds among the keys of one call only.
 */
export function createOneCallHash(hashLeaf: Hash, readHiddenState: ReadHiddenState): Hash {
  const crowds = new Map<number, Crowd>();
  let metTieBreaker = false;

  const byFields = new Hasher(hashLeaf, (value) => {
    const contents = contentsOf(value);
    if (contents?.tieBreaker) metTieBreaker = true;
    return contents;
  });
  const byAllState = new Hasher(hashLeaf, (value): Contents | undefined => {
    const contents = contentsOf(value);
    if (!contents?.tieBreaker) return contents;
    const { classId, keys = [], values, tieBreaker } = contents;
    return {
      classId,
      keys: [...keys, HIDDEN_STATE],
      values: [...values, readHiddenState(tieBreaker)],
    };
  });

  return (key) => {
    const hash = byFields.hash(key);
    if (!metTieBreaker) return hash;
    const crowd = crowds.get(hash) ?? { keys: [] };
    if (crowd.keys.length < CROWD_SIZE) {
      crowd.keys.push(key);
      crowds.set(hash, crowd);
      return hash;
    }
    crowd.fullHashes ??= crowd.keys.map((first) => byAllState.hash(first));
    const fullHash = byAllState.hash(key);
    return crowd.fullHashes.includes(fullHash) ? hash : fullHash;
  };
}
