import type { Hash } from '../hashing.ts';
import type { ReadHiddenState } from '../read/hidden-state.ts';
import { Hasher } from './hash.ts';

/** The first few keys whose fields gave the same hash. */
interface CollisionBucket {
  readonly keys: unknown[];
  /** Their hashes with hidden state included, once those are needed. */
  hashes?: number[];
}

const BUCKET_SIZE = 4;

/**
 * Hashing goes by fields, so that no `toJSON` runs on values that their fields tell apart. But then
 * amounts with a public currency and a private sum would all collide. So once a few keys share a
 * hash, a later one keeps that hash only if its hidden state matches one of theirs. Otherwise it gets
 * a hash that includes that state.
 *
 * The result depends on which keys came before, so it holds among the keys of one call only.
 */
export function oneCallHasher(hashLeaf: Hash, readHiddenState: ReadHiddenState): { hash: Hash } {
  const buckets = new Map<number, CollisionBucket>();
  let metToJson = false;
  const byFields = new Hasher(hashLeaf, () => (metToJson = true));
  const byAllState = new Hasher(hashLeaf, readHiddenState);

  return {
    hash(key) {
      const hash = byFields.hash(key);
      if (!metToJson) return hash;
      const bucket = buckets.get(hash) ?? { keys: [] };
      if (bucket.keys.length < BUCKET_SIZE) {
        bucket.keys.push(key);
        buckets.set(hash, bucket);
        return hash;
      }
      bucket.hashes ??= bucket.keys.map((first) => byAllState.hash(first));
      const fullHash = byAllState.hash(key);
      return bucket.hashes.includes(fullHash) ? hash : fullHash;
    },
  };
}
