import type { Class } from './read/class-of.ts';

export type Compare = (a: unknown, b: unknown) => boolean;
export type Hash = (value: unknown) => number;

/** Differs in each process, so that colliding keys cannot be prepared. No result depends on it. */
const SEED = /* @__PURE__ */ randomInt32();

function randomInt32(): number {
  return (Math.random() * 2 ** 32) | 0;
}

/** Folds a 32-bit value into a hash. */
function mix(hash: number, value: number): number {
  const product = Math.imul(hash ^ value, 0x9e3779b1);
  return product ^ (product >>> 15);
}

/** Hashes a value without looking into it, such that values which a Set calls equal hash alike. */
export function shallowHash(value: unknown): number {
  if (typeof value === 'string') return hashString(value);
  // This also takes -0, whose bits are not those of 0.
  return typeof value === 'number' && (value | 0) === value ? mix(SEED, value) : hashOther(value);
}

/** Takes two characters a step, which halves the chain of multiplications. */
function hashString(text: string): number {
  const last = text.length - 1;
  let hash = SEED ^ last;
  for (let index = 0; index * 2 <= last; index++) {
    hash = mix(hash, (text.charCodeAt(index) << 16) | text.charCodeAt(last - index));
  }
  return hash;
}

const bytes = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));
const serials = new WeakMap<object, number>();
let serialCount = 0;

/** Apart from `shallowHash`, which has to stay small enough for engines to inline it. */
function hashOther(value: unknown): number {
  // These include NaN, which has many bit patterns.
  if (!value || value === true) return hashString(String(value));
  if (typeof value === 'number') {
    bytes.setFloat64(0, value);
    return mix(mix(SEED, bytes.getInt32(0)), bytes.getInt32(4));
  }
  // Writing a huge bigint in decimal takes more than linear time.
  if (typeof value === 'bigint') return hashString(value.toString(16));
  try {
    if (!serials.has(value)) serials.set(value, serialCount++);
    return shallowHash(serials.get(value));
  } catch {
    // A WeakMap refuses registered symbols, and in older engines all symbols.
    // eslint-disable-next-line @typescript-eslint/no-base-to-string -- it is a symbol
    return hashString(String(value));
  }
}

/** The hash of an object without children. A native class is not worth hashing its name. */
export function emptyHash(classId: Class['id']): number {
  return typeof classId === 'number' ? mix(SEED, classId) : SEED;
}

/**
 * An object's hash gains one term for each child, so the order of keys does not count. The label is
 * the hash of the child's key, or its index. The sum keeps 31 bits, which engines store unboxed.
 */
export function addChild(hash: number, label: number, childHash: number): number {
  return ((hash + mix(mix(label, childHash), label)) << 1) >> 1;
}
