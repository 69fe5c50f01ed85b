import { badArgument } from '../runtime/internal/arguments/bad-argument.ts';
import { isNullish } from '../runtime/internal/values/kind-of-value.ts';
import { uniqueBy } from '../runtime/unique-by.ts';
import type { KeyArguments } from '../types/key-arguments.ts';
import type { NotInferred } from '../types/key.ts';
import { defineMethod } from './define-method.ts';

/** The type of a copy of a typed array. */
type Copy<List> = List extends { slice(): infer Result } ? Result : List;

// Methods, unlike properties, merge: so a program may load both builds' declarations. They take the
// item type from `this`, since a mention of `T` would be compared whenever two arrays are.
// prettier-ignore
declare global {
  /* eslint-disable @typescript-eslint/no-unused-vars -- a merged interface repeats its parameters */
  interface Array<T> {
    /**
     * Removes duplicates by a key path, a function or several of those, keeping the first of each.
     *
     * @example
     * ```js
     * posts.uniqueBy('author.id', { keep: 'last' });
     * ```
     */
    uniqueBy<List extends readonly unknown[], const By = NotInferred, Missing = undefined>(this: List, ...key: KeyArguments<List[number], By, Missing>): List[number][];
  }
  interface ReadonlyArray<T> {
    /** Removes duplicates by a key path, a function or several of those, keeping the first of each. */
    uniqueBy<List extends readonly unknown[], const By = NotInferred, Missing = undefined>(this: List, ...key: KeyArguments<List[number], By, Missing>): List[number][];
  }
  /* eslint-enable @typescript-eslint/no-unused-vars */
  interface Int8Array { uniqueBy<const By = NotInferred>(...key: KeyArguments<number, By>): Copy<Int8Array> }
  interface Uint8Array { uniqueBy<const By = NotInferred>(...key: KeyArguments<number, By>): Copy<Uint8Array> }
  interface Uint8ClampedArray { uniqueBy<const By = NotInferred>(...key: KeyArguments<number, By>): Copy<Uint8ClampedArray> }
  interface Int16Array { uniqueBy<const By = NotInferred>(...key: KeyArguments<number, By>): Copy<Int16Array> }
  interface Uint16Array { uniqueBy<const By = NotInferred>(...key: KeyArguments<number, By>): Copy<Uint16Array> }
  interface Int32Array { uniqueBy<const By = NotInferred>(...key: KeyArguments<number, By>): Copy<Int32Array> }
  interface Uint32Array { uniqueBy<const By = NotInferred>(...key: KeyArguments<number, By>): Copy<Uint32Array> }
  interface Float16Array { uniqueBy<const By = NotInferred>(...key: KeyArguments<number, By>): Copy<Float16Array> }
  interface Float32Array { uniqueBy<const By = NotInferred>(...key: KeyArguments<number, By>): Copy<Float32Array> }
  interface Float64Array { uniqueBy<const By = NotInferred>(...key: KeyArguments<number, By>): Copy<Float64Array> }
  interface BigInt64Array { uniqueBy<const By = NotInferred>(...key: KeyArguments<bigint, By>): Copy<BigInt64Array> }
  interface BigUint64Array { uniqueBy<const By = NotInferred>(...key: KeyArguments<bigint, By>): Copy<BigUint64Array> }
}

// The methods only pass their arguments on, and `uniqueBy` checks them.
const survivorsOf = uniqueBy as <T>(items: ArrayLike<T>, by: unknown, options: unknown) => T[];

// Every kind of typed array inherits from this one object; `Uint8Array` stands for them all.
const typedArrayPrototype = Object.getPrototypeOf(Uint8Array.prototype) as Uint8Array;

// The options are a rest parameter, which leaves each method a `length` of 1, as in the proposal.
type Rest = [options?: unknown];

function ofArray(this: ArrayLike<unknown> | undefined, by: unknown, ...[options]: Rest): unknown[] {
  if (isNullish(this)) throw badArgument('uniqueBy', 'this', 'an array-like', this);
  return survivorsOf(this, by, options);
}

function ofTypedArray(this: Uint8Array, by: unknown, ...[options]: Rest): Uint8Array {
  if (!ArrayBuffer.isView(this)) throw badArgument('uniqueBy', 'this', 'a typed array', this);
  const survivors = survivorsOf(this, by, options);
  // The inherited `slice` makes an array of the same class. A Buffer's own would share its memory.
  const result = typedArrayPrototype.slice.call(this, 0, survivors.length);
  result.set(survivors);
  return result;
}

/** Tries the method that is there on two different items that share a key. */
function acceptsKeys(pair: object, key: string): boolean {
  try {
    // Whether the cast holds is what is being tried.
    return (pair as { uniqueBy(key: string): unknown[] }).uniqueBy(key).length === 1;
  } catch {
    // There is none, or it takes only functions, as core-js's does.
    return false;
  }
}

const rowsWithOneId = [
  { id: 1, rank: 1 },
  { id: 1, rank: 2 },
];

if (!acceptsKeys(rowsWithOneId, 'id')) {
  defineMethod(Array.prototype, 'uniqueBy', ofArray);
  // Inside `with (array)`, as some template engines write, `uniqueBy` must keep its outer meaning.
  Reflect.set(Array.prototype[Symbol.unscopables], 'uniqueBy', true);
}

if (!acceptsKeys(Uint8Array.of(1, 2), 'constructor')) {
  defineMethod(typedArrayPrototype, 'uniqueBy', ofTypedArray);
}
