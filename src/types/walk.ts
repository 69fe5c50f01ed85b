import type { Children, DeclaredKeys } from './children.ts';
import type { AsSteps, Join, NextStep, NotAName } from './grammar.ts';
import type { Absent, Has, Refused, Step } from './step.ts';

/** How a walk ended: with the step `Last`, tried on `At` when the text `Rest` remained. */
export interface End<out Last, out At, out Rest> {
  last: Last;
  at: At;
  rest: Rest;
}

/** Follows the path `P` through `T`. Only the types on the way are looked at. */
export type Walk<T, P> = P extends NotAName
  ? true extends IsWholeKey<T, P>
    ? End<Step<T, P>, T, P>
    : Follow<T, AsSteps<P>>
  : End<Step<T, P extends number ? `${P}` : P>, T, P>;

type Follow<T, Rest> =
  NextStep<Rest> extends [infer K, infer After]
    ? After extends ''
      ? End<Step<T, K>, T, Rest>
      : Step<T, K> extends Refused
        ? End<Absent, T, Rest>
        : Follow<Step<T, K>['value'], After>
    : End<Absent, T, Rest>;

/** A key of the item that equals the whole path wins over any reading of its dots and brackets. */
type IsWholeKey<T, P extends string> = T extends unknown
  ? P extends keyof T
    ? P extends DeclaredKeys<T>
      ? true
      : IsFlatKey<T, P>
    : false
  : never;

/**
 * An index signature allows any text as a key. Text counts as one only where it cannot be meant as
 * steps, so that a typo below the signature is still refused.
 */
type IsFlatKey<T, P extends keyof T & string> = P extends
  `${DeclaredKeys<T> & string}${'.' | '['}${string}` | ''
  ? false
  : true extends Follow<T, AsSteps<P>>['last']['allowed']
    ? false
    : string extends keyof T
      ? [Extract<T[P], object>] extends [never]
        ? true
        : false
      : true;

/** What the steps of `P` read from an item that lacks an optional key of the same spelling. */
export type Unshadowed<T, P> = P extends NotAName & keyof T
  ? T extends Has<P>
    ? never
    : Follow<T, AsSteps<P>>['last']['value']
  : never;

/**
 * What could have been meant by a path that got stuck: the children of its longest valid prefix,
 * or that prefix if it has none. They are both the completions and the error message.
 */
export type Offers<P, At, Rest> = P extends `${infer Prefix}${Rest & string}`
  ? Prefix extends ''
    ? Children<At>
    : [Children<At>] extends [never]
      ? Prefix
      : Join<Prefix, Children<At>>
  : Children<At>;
