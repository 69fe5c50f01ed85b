import { isInt32 } from '../kind-of-value.ts';

/** Differs in each process, so that colliding keys cannot be prepared. No result depends on it. */
export const SEED = (Math.random() * 2 ** 32) | 0;

/** Folds a 32-bit value into a hash. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

const float = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const identities = new WeakMap<object, number>();
let identityCount = 0;

/** Hashes the whole of any value, such that values equal by SameValueZero hash alike. */
export function hashKey(key: unknown): number {
  if (typeof key === 'string') return hashText(key);
  if (isInt32(key)) return mix(SEED, key);
  // NaN is left out because it has many bit patterns.
  if (typeof key === 'number' && key === key) {
    float.setFloat64(0, key);
    return mix(mix(SEED, float.getInt32(0)), float.getInt32(4));
  }
  if (typeof key === 'bigint') return hashText(key.toString(16));
  if (key && key !== true) {
    try {
      if (!identities.has(key)) identities.set(key, mix(SEED, ++identityCount));
      return identities.get(key) ?? 0;
    } catch {
      // A WeakMap refuses registered symbols, and in older engines all symbols.
    }
  }
  return hashText(String(key));
}

function hashText(text: string): number {
  let hash = SEED ^ text.length;
  for (let index = 0; index < text.length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}
