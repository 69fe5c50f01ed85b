import type { ts } from 'ts-morph';
import type { DedupeMethodName } from '../../tooling/lodash.ts';
import type { Range } from '../source/text.ts';
import type { Origin } from './origins.ts';

/** A site as it is reported: migrated unless it has a reason. */
export interface Outcome {
  readonly name: string;
  readonly position: number;
  readonly reason?: string;
}

export interface Refusal {
  readonly reason: string;
}

/** One argument of the lodash function. */
export interface Operand {
  /** Absent for a list that flows in: a chain's value so far, or a callback's argument. */
  readonly node?: ts.Expression;
  /** Whether `node` holds any number of arguments. */
  readonly isSpread?: boolean;
}

/** How the new call takes the place of the old code. */
export type Shape =
  /** `uniqBy(xs, key)`, whose arguments stay where they are. */
  | { readonly kind: 'direct'; readonly call: ts.CallExpression }
  /** `fp.uniqBy(key)(xs)` or `_(xs).uniq().value()`, which are written anew. */
  | { readonly kind: 'rebuilt' }
  /** `lists.map(uniq)` or `fp.uniqBy(key)`, which become arrow functions. */
  | { readonly kind: 'callback' }
  /** `_(xs).uniq()` with more steps to come; the call moves into `_(...)`. */
  | { readonly kind: 'first-step'; readonly start: ts.CallExpression; readonly list: ts.Node }
  /** `chain.uniq().value()`; the call moves around the chain. */
  | { readonly kind: 'last-step'; readonly chain: ts.Node; readonly step: Range }
  /** Any other step, which goes through `thru`. */
  | { readonly kind: 'middle-step'; readonly chain: ts.Node };

/** What the code around a reference to a lodash function does with it. */
export interface Usage {
  readonly shape: Shape;
  /** The expression whose value, and type, must stay the same. */
  readonly node: ts.Node;
  /** The text to replace. */
  readonly range: Range;
  /** In the order in which plain lodash takes them: lists, then a key or comparator. */
  readonly operands: readonly Operand[];
  readonly typeArguments?: readonly ts.TypeNode[] | undefined;
}

/** A use of lodash that its syntax allows to be migrated. Its types are still to be judged. */
export interface Site extends Usage {
  readonly name: DedupeMethodName;
  readonly position: number;
  readonly origin: Origin;
}
