import type { Children } from './children.ts';
import type { AsSteps, Join, NextStep } from './grammar.ts';
import type { Absent, Found, IsDeclared, Step } from './step.ts';

export type Path<T, P> = CheckedPath<T, P> | GenericPath<T, P>;

export type PathValue<T, P> = T extends unknown ? Resolve<T, P>['value'] : never;

export type CheckedPath<T, P> = P extends unknown
  ? Resolve<T, P> extends Stuck<infer Offers>
    ? Offers
    : P
  : never;

export type GenericPath<T, P> =
  (P & keyof ByConstraintOfItem<T, P>) | (keyof T & keyof ByConstraintOfPath<T, P>);

type ByConstraintOfItem<T, P> = T extends unknown
  ? Record<CheckedPath<T, P> & PropertyKey, 0>
  : never;
type ByConstraintOfPath<T, P> = P extends unknown
  ? Record<never, never> extends Record<P & PropertyKey, 0>
    ? Record<PropertyKey, 0>
    : unknown
  : never;

interface Stuck<Offers> extends Absent {
  offers: Offers;
}

type Resolve<T, P> = [T] extends [never]
  ? Found<never>
  : P extends string
    ? true extends HasLiteralKey<T, P>
      ? Last<T, P>
      : Walk<T, AsSteps<P>, P, ''>
    : Last<T, P extends number ? `${P}` : P>;

type HasLiteralKey<T, P> = T extends unknown
  ? P extends keyof T
    ? IsDeclared<T, P>
    : false
  : never;

type Last<T, K> = Step<T, K> extends Absent ? Stuck<Children<T>> : Found<Step<T, K>['value']>;

type Walk<T, Rest extends string, P extends string, Walked extends string> = Rest extends ''
  ? Found<T>
  : NextStep<Rest> extends [infer K, infer After extends string]
    ? Step<T, K> extends Absent
      ? Stuck<Offers<T, Walked>>
      : Walk<Step<T, K>['value'], After, P, P extends `${infer Head}${After}` ? Head : P>
    : Stuck<Offers<T, Walked>>;

type Offers<T, Walked extends string> = [Children<T>] extends [never]
  ? Exclude<Walked, ''>
  : Join<Walked, Children<T>>;
