import type { Names, OfKind } from './children.ts';
import type { FitInMessage } from './count.ts';
import type { Join, NextStep, NotAName } from './grammar.ts';
import type { WalkEnd } from './walk.ts';

/**
 * Gives what could have been meant by the path `P`, whose walk got stuck at `Stop`: the nearest keys
 * there, or the path so far if there are none. They are both the completions and the error message.
 * `'user.nme'` gives `'user.name'`.
 */
export type Suggestions<P, Stop> =
  Stop extends WalkEnd<unknown, infer At, infer Rest>
    ? PathsUnder<Parent<P, Rest>, Nearest<At, Names<At>, TypedName<Rest>>>
    : never;

/** Gives the paths that only add letters to the valid path `P`: `'user'` gives `'userId'`. */
export type LongerPaths<P, Stop> =
  Stop extends WalkEnd<unknown, infer At, infer Rest>
    ? EachUnder<P, Rest, LongerNames<At, TypedName<Rest>>>
    : never;

/** Gives the names in `At` that start with `Typed` and go on. */
type LongerNames<At, Typed extends string> = Suggestible<
  At,
  Exclude<Names<At> & `${Typed}${string}`, Typed>
>;

/** Gives `P` with each key `K` in place of its last step `Rest`. With no key it costs nothing. */
type EachUnder<P, Rest, K> = K extends string ? Join<Parent<P, Rest>, K> : never;

/** Gives the part of `P` that stands before `Rest`. */
type Parent<P, Rest> = P extends `${infer Before}${Rest & string}` ? Before : '';

/** Gives the first key in `Rest`, as far as it has been typed. */
type TypedName<Rest> = Rest extends NotAName
  ? NextStep<Rest> extends [infer K extends string, unknown]
    ? K
    : ''
  : Rest & string;

/** Gives the paths to the keys `K` below `Path`, or that path if there is no key. */
type PathsUnder<Path extends string, K extends string> = [K] extends [never]
  ? Exclude<Path, ''>
  : Join<Path, K>;

/** Gives those of the names `K` that are surely no method of `At`. */
type Suggestible<At, K> = OfKind<At, K, 'data' | 'callback'>;

/** Gives all keys `K` if a message can show them, and otherwise those most like `Typed`. */
type Nearest<At, K extends string, Typed extends string> = Typed extends ''
  ? Suggestible<At, K>
  : FitInMessage<K> extends true
    ? Suggestible<At, K>
    : Suggestible<At, K & OneEditAway<Typed>> extends infer Near extends string
      ? [Near] extends [never]
        ? StartingAlike<At, K, Typed>
        : Near
      : never;

/** Gives the keys that start as `Typed` does, or else all. */
type StartingAlike<At, K extends string, Typed> =
  Suggestible<At, SameStart<K, Typed>> extends infer Alike extends string
    ? [Alike] extends [never]
      ? Suggestible<At, K>
      : Alike
    : never;

/** Gives patterns for the words that `Typed` could be, but for one slip: `hrf` gives `h${string}f`. */
type OneEditAway<Typed, Before extends string = ''> = Typed extends `${infer Letter}${infer After}`
  ? | `${Before}${string}${After}`
    | Swapped<Before, Letter, After>
    | OneEditAway<After, `${Before}${Letter}`>
  : never;

/** Gives the word with `Letter` and the next one in each other's place. */
type Swapped<
  Before extends string,
  Letter extends string,
  After,
> = After extends `${infer Next}${infer Rest}` ? `${Before}${Next}${Letter}${Rest}` : never;

/** Gives those of the names `K` that share the most letters with the start of `Typed`. */
type SameStart<K, Typed, Start extends string = ''> = Typed extends `${infer Letter}${infer After}`
  ? [K & `${Start}${Letter}${string}`] extends [never]
    ? Start extends ''
      ? never
      : K
    : SameStart<K & `${Start}${Letter}${string}`, After, `${Start}${Letter}`>
  : K;
