import type { Names, OfKind } from './children.ts';
import type { AreFew, FitInMessage } from './count.ts';
import type { Join, NextStep, NotAName } from './grammar.ts';
import type { End } from './walk.ts';

/**
 * Gives what could have been meant by the path `P`, whose walk got stuck at `Stop`: the nearest keys
 * there, or the path so far if there are none. They are both the completions and the error message.
 * `'user.nme'` gives `'user.name'`.
 */
export type Offers<P, Stop extends AnyEnd> = Under<
  Parent<P, Stop['rest']>,
  Nearest<Stop['at'], Names<Stop['at']>, Word<Stop['rest']>>
>;

/** Gives the paths that only add letters to the valid path `P`: `'user'` gives `'userId'`. */
export type LongerPaths<P, Stop extends AnyEnd> =
  LongerNames<Stop['at'], Word<Stop['rest']>> extends infer K extends string
    ? K extends unknown
      ? Join<Parent<P, Stop['rest']>, K>
      : never
    : never;

type LongerNames<At, Typed extends string> = Offered<
  At,
  Exclude<Names<At> & `${Typed}${string}`, Typed>
>;

type AnyEnd = End<unknown, unknown, unknown>;

/** Gives the part of `P` that stands before `Rest`. */
type Parent<P, Rest> = P extends `${infer Before}${Rest & string}` ? Before : '';

/** Gives the first key in `Rest`, as far as it has been typed. */
type Word<Rest> =
  NextStep<Rest> extends [infer K extends string, unknown]
    ? K
    : Rest extends NotAName
      ? ''
      : Rest & string;

/** Gives the paths to the keys `K` below `Path`, or that path if there is no key. */
type Under<Path extends string, K extends string> = [K] extends [never]
  ? Exclude<Path, ''>
  : Join<Path, K>;

/** Gives those of the names `K` that are surely no method of `At`. */
type Offered<At, K> = OfKind<At, K, 'data' | 'callback'>;

/** Gives all keys if a message can show them, and otherwise those most like `Typed`. */
type Nearest<At, K extends string, Typed extends string> = Typed extends ''
  ? Offered<At, K>
  : FitInMessage<K> extends true
    ? Offered<At, K>
    : Offered<At, K & OneSlipFrom<Typed>> extends infer Near extends string
      ? [Near] extends [never]
        ? Unlike<At, K, Typed>
        : Near
      : never;

/** Gives the keys that start as `Typed` does. Sifting hundreds for methods would cost too much. */
type Unlike<At, K extends string, Typed> =
  Offered<At, SameStart<K, Typed>> extends infer Alike extends string
    ? [Alike] extends [never]
      ? AreFew<K> extends true
        ? Offered<At, K>
        : K & NotTyped<Typed, K>
      : Alike
    : never;

type NotTyped<Typed, K> = Typed extends K ? never : unknown;

/** Gives patterns for the words that `Typed` could be, but for one slip: `hrf` gives `h${string}f`. */
type OneSlipFrom<Typed, Before extends string = ''> = Typed extends `${infer Letter}${infer After}`
  ? | `${Before}${string}${After}`
    | Swapped<Before, Letter, After>
    | OneSlipFrom<After, `${Before}${Letter}`>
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
