/**
 * What syntax or types prove about an argument. Anything that may be of two kinds is `unknown`,
 * except that `null` and `undefined` do not count beside another: `string | undefined` is a `path`.
 */
export type ArgumentKind =
  | 'nullish'
  | 'boolean'
  /** A string, number or symbol. */
  | 'path'
  | 'function'
  /** An array or an array-like object. */
  | 'list'
  /** Any other object. */
  | 'object'
  /** `...values`, which stands for any number of arguments. */
  | 'spread'
  /** lodash/fp's `__`, or the library itself, which leaves a gap for a later argument. */
  | 'placeholder'
  | 'unknown';

/**
 * One argument of a dedupe function, as either tool describes it. A tool adds its own node, and
 * may use getters: each field is read only where it decides something.
 */
export interface Argument {
  readonly kind: ArgumentKind;
  /** For a `function` whose parameters are known. */
  readonly callback?: Callback | undefined;
  /** For a `list`: whether it is written as an array of one or more string literals. */
  readonly isListOfStrings?: boolean | undefined;
  /** For a `path`: the first of its steps that the type of the items lacks. */
  readonly missingKey?: MissingKey | undefined;
}

export interface Callback {
  /** How many arguments it needs. Trailing parameters that it never reads do not count. */
  readonly least: number;
  /** How many it can look at, counted likewise; `Infinity` with a rest parameter or `arguments`. */
  readonly most: number;
  /** Whether it always gives a boolean, as a comparator does and a key function hardly ever. */
  readonly answersYesOrNo: boolean;
  /** Whether it is written in the call, and so has no other caller. */
  readonly isInline: boolean;
}

export interface MissingKey {
  readonly key: string;
  /** The type that lacks the key, as it should be printed. */
  readonly type: string;
  /** The keys that this type has. */
  readonly keys: readonly string[];
  /** Whether the file is TypeScript, where an object has no more than its type says. */
  readonly isTypeScript: boolean;
}

/** Describes `isEqual`, `Object.is` and their kin, which are known by name. */
export const EQUALITY: Callback = { least: 2, most: 2, answersYesOrNo: true, isInline: false };

/** The kind of a value that is one of several, such as a union type's or a conditional's. */
export function kindOfEither(kinds: Iterable<ArgumentKind>): ArgumentKind {
  const distinct = new Set(kinds);
  if (distinct.size > 1) distinct.delete('nullish');
  const [only = 'unknown'] = distinct;
  return distinct.size === 1 ? only : 'unknown';
}
