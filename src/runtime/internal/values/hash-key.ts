/** Differs in each process, so that colliding keys cannot be prepared. No result depends on it. */
export const SEED = (Math.random() * 2 ** 32) | 0;

/** Folds a 32-bit value into a hash. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** Hashes the whole of any value, such that values equal by SameValueZero hash alike. */
export function hashKey(value: unknown): number {
  if (typeof value === 'number' && (value | 0) === value) return mix(SEED, value);
  if (typeof value !== 'string') return hashRareKey(value);
  let hash = SEED ^ value.length;
  for (let index = value.length; index--;) hash = mix(hash, value.charCodeAt(index));
  return hash;
}

const float = new Float64Array(1);
const halves = new Int32Array(float.buffer);
const identities = new WeakMap<object, number>();
let identityCount = 0;

/** Apart from `hashKey`, which has to stay small enough for engines to inline it. */
function hashRareKey(value: unknown): number {
  // NaN is left out because it has many bit patterns.
  if (typeof value === 'number' && value) {
    float[0] = value;
    return mix(mix(SEED, halves[0] ?? 0), halves[1] ?? 0);
  }
  if (typeof value === 'bigint') return hashKey(value.toString(16));
  if (value && value !== true) {
    try {
      if (!identities.has(value)) identities.set(value, ++identityCount);
      return hashKey(identities.get(value));
    } catch {
      // A WeakMap refuses registered symbols, and in older engines all symbols.
    }
  }
  return hashKey(String(value));
}
