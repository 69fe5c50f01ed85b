import type { Children } from './children.ts';
import type { AsSteps, Join, NextStep, NotAName } from './grammar.ts';
import type { Refused, Step } from './step.ts';

/** A walk that reached the end of its path. */
export interface Arrived<Value> {
  value: Value;
}

/** A walk that came as far as `At`, and could not take the steps in `Rest`. */
export interface Stuck<At, Rest, Value = undefined> {
  value: Value;
  at: At;
  rest: Rest;
}

/** Follows the path `P` through `T`. Only the types on the way are looked at. */
export type Walk<T, P> = P extends string
  ? IsWholeKey<T, P> extends true
    ? Take<T, P, '', P>
    : Follow<T, AsSteps<P>>
  : Take<T, P extends number ? `${P}` : P, '', ''>;

/** A key of the item that equals the whole path wins over any reading of its dots and brackets. */
type IsWholeKey<T, P> = P extends NotAName
  ? P extends KeyOfAnyMember<T>
    ? P extends Children<T>
      ? true
      : false
    : false
  : true;

type KeyOfAnyMember<T> = T extends unknown ? keyof T : never;

type Follow<T, Rest> =
  NextStep<Rest> extends [infer K, infer After] ? Take<T, K, After, Rest> : Stuck<T, Rest>;

type Take<T, K, After, Rest> =
  Step<T, K> extends Refused
    ? Stuck<T, Rest, After extends '' ? Step<T, K>['value'] : undefined>
    : After extends ''
      ? Arrived<Step<T, K>['value']>
      : Follow<Step<T, K>['value'], After>;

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
