import { isObject } from './kind-of-value.ts';

/** Differs in each process, so that colliding keys cannot be prepared. No result depends on it. */
export const SEED = (Math.random() * 2 ** 32) | 0;

/** Folds a 32-bit value into a hash. */
export function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

export function isInt32(value: unknown): value is number {
  return typeof value === 'number' && (value | 0) === value;
}

/** One round of mixing would leave clusters among evenly spaced numbers, such as days in seconds. */
export function hashInt32(value: number): number {
  return mix(SEED, mix(SEED, value));
}

export function hashText(text: string): number {
  const { length } = text;
  let hash = SEED ^ length;
  for (let index = 0; index < length; index++) hash = mix(hash, text.charCodeAt(index));
  return hash;
}

const float = new Float64Array(1);
const halves = new Int32Array(float.buffer);

/** Hashes a value by its content, which a symbol lacks: those with one description hash alike. */
export function hashPrimitive(value: unknown): number {
  // Zero has two bit patterns and NaN has many, so both go by their text.
  if (typeof value === 'number' && value) {
    float[0] = value;
    return mix(mix(SEED, halves[0] ?? 0), halves[1] ?? 0);
  }
  // Writing a huge bigint in decimal takes more than linear time.
  return hashText(typeof value === 'bigint' ? value.toString(16) : String(value));
}

/** Hashes the whole of any value, such that values which a Set calls equal hash alike. */
export function hashKey(value: unknown): number {
  if (isInt32(value)) return mix(SEED, value);
  return typeof value === 'string' ? hashText(value) : hashRareKey(value);
}

const serials = /* @__PURE__ */ new WeakMap<object, number>();
let serialCount = 0;

/** Apart from `hashKey`, which has to stay small enough for engines to inline it. */
function hashRareKey(value: unknown): number {
  if (!hasIdentity(value)) return hashPrimitive(value);
  try {
    if (!serials.has(value)) serials.set(value, serialCount++);
    return hashKey(serials.get(value));
  } catch {
    // A WeakMap refuses registered symbols, and in older engines all symbols.
    return hashPrimitive(value);
  }
}

/** Whether a value is an object, a function or a symbol, which ES2020's types cannot say. */
export function hasIdentity(value: unknown): value is object {
  return isObject(value) || typeof value === 'function' || typeof value === 'symbol';
}
