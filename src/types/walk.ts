import type { ApparentType } from './apparent-type.ts';
import type { DeclaredKeys } from './children.ts';
import type { AsSteps, NextStep, NotAName } from './grammar.ts';
import type { Absent, Refused, Step, WithKey } from './step.ts';

/** How a walk ended: with the step `Last`, tried on `At` when the text `Rest` remained. */
export interface WalkEnd<out Last, out At, out Rest> {
  last: Last;
  at: At;
  rest: Rest;
}

/** What a walk does at a type parameter: go on by its constraint, or wait for its argument. */
type AtGeneric = 'constraint' | 'wait';

/**
 * Follows the path `P` through `T`, and looks only at the types on the way. From a post,
 * `'author.nmae'` gives `WalkEnd<Absent, User, '.nmae'>`.
 */
export type Walk<T, P, How extends AtGeneric> = P extends NotAName
  ? true extends IsWholeKey<T, P>
    ? WalkEnd<Step<T, P>, T, P>
    : Follow<T, AsSteps<P>, How>
  : WalkEnd<Step<T, P extends number ? `${P}` : P>, T, P>;

/** Gives what the path `P` reads from a `T`, taking each type parameter for its constraint. */
export type ValueAt<T, P> = Walk<ApparentType<T, P>, P, 'constraint'>['last']['value'];

/** Takes the steps in the text `Rest`, such as `.author[0]`, from `T`, and gives their `WalkEnd`. */
type Follow<T, Rest, How> =
  NextStep<Rest> extends [infer K, infer After]
    ? After extends ''
      ? WalkEnd<Step<T, K>, T, Rest>
      : Step<T, K> extends Refused
        ? WalkEnd<Absent, T, Rest>
        : Follow<Entered<Step<T, K>['value'], How>, After, How>
    : WalkEnd<Absent, T, Rest>;

/** Gives what to take the next step from. */
type Entered<Value, How> = How extends 'wait' ? Value : ApparentType<Value, How, Value>;

/** Gives whether the whole path is one key of the item, which wins over its dots and brackets. */
type IsWholeKey<T, P extends string> = T extends unknown
  ? P extends keyof T
    ? P extends DeclaredKeys<T>
      ? true
      : IsFlatKey<T, P>
    : false
  : never;

/**
 * Gives whether text that an index signature allows counts as one key. It does only where it cannot
 * be meant as steps, so that a typo below the signature is still refused.
 */
type IsFlatKey<T, P extends keyof T & string> = P extends
  `${DeclaredKeys<T> & string}${'.' | '['}${string}` | ''
  ? false
  : Follow<T, AsSteps<P>, 'constraint'>['last'] extends Refused
    ? string extends keyof T
      ? [Extract<T[P], object>] extends [never]
        ? true
        : false
      : true
    : false;

/** Gives what the steps of `P` read from an item that lacks an optional key of the same spelling. */
export type ValueIfKeyAbsent<T, P> = P extends NotAName & keyof T
  ? T extends WithKey<P>
    ? never
    : Follow<T, AsSteps<P>, 'wait'>['last']['value']
  : never;
