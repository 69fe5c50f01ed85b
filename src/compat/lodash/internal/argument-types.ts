// These have the structure of their counterparts in @types/lodash, so that the compiler infers the
// same item type from the same call. They are aliases, which a user's declaration file can spell out.

export type List<T> = ArrayLike<T> | null | undefined;

export type Comparator<T> = (candidate: T, kept: T) => boolean;

/** A function that gives an item's key, or one of lodash's shorthands for one. */
export type Iteratee<T> = ((item: T) => unknown) | PropertyKey | PathAndValue | Pattern<T>;

// eslint-disable-next-line @typescript-eslint/no-explicit-any -- a callback in this place needs no annotations in @types/lodash
type PathAndValue = [path: PropertyKey, value: any];

/** Some of an item's properties. Below the first level, any object is accepted. */
type Pattern<T> = { [Key in keyof T]?: T[Key] extends object ? object : T[Key] };
