import type { CallExpression, ExportSpecifier, Node } from 'ts-morph';
import type { DedupeMethodName } from '../../tooling/lodash/methods.ts';
import type { Range } from '../text/text.ts';
import type { LodashValue } from './lodash-value.ts';

/** A use of a dedupe function that its syntax allows to be migrated. */
export interface Site extends Usage {
  readonly name: DedupeMethodName;
  /** Where the report points. */
  readonly position: number;
  readonly lodash: LodashValue;
}

/** A use that only a person can migrate. */
export interface LeftSite {
  /** The function, or the package where all of it is concerned. */
  readonly name: string;
  readonly position: number;
  readonly reason: string;
}

/** Why a site cannot be migrated, and what to do about it. */
export type Blocker = string;

/** What the code does with a dedupe function. */
export interface Usage {
  readonly shape: Shape;
  /** The expression that gives the site's result, whose type other code relies on. */
  readonly node: Node;
  /** The arguments as written. In a chain, its value so far comes first. */
  readonly operands: readonly Operand[];
  /** Whether they are in lodash/fp's order, and may be fewer than the function takes. */
  readonly isCurried?: boolean;
  readonly typeArguments?: readonly Node[];
}

/** One argument of a dedupe function. */
export interface Operand {
  /** Absent for a list that flows in: a chain's value so far, or a callback's argument. */
  readonly node?: Node | undefined;
  /** Whether `node` follows `...`. */
  readonly isSpread?: boolean | undefined;
}

type Shape =
  // Where the arguments can be seen, the call can be written anew.
  /** `uniqBy(xs, key)`, whose arguments stay where they are. */
  | { readonly kind: 'call'; readonly call: CallExpression; readonly reference: Node }
  /** `fp.uniqBy(key)(xs)`. */
  | { readonly kind: 'curried-call' }
  /** `fp.uniqBy(key)`, which still waits for its list and so becomes an arrow function. */
  | { readonly kind: 'partial-call' }
  /** `_(xs).uniq().value()`, where the chain goes. */
  | { readonly kind: 'only-step'; readonly start: CallExpression }
  /** `_(xs).uniq()` with more steps to come, where the call moves into `_(...)`. */
  | { readonly kind: 'first-step'; readonly start: CallExpression }
  /** `chain.uniq().value()`, where the call moves around the chain. */
  | { readonly kind: 'last-step'; readonly chain: Node; readonly step: Range }
  /** Any other step, which goes through `thru`. */
  | { readonly kind: 'middle-step'; readonly chain: Node; readonly step: Range }
  // Where the function is only named, it can only be repointed.
  /** `lists.map(uniq)` or `{ uniq }`. */
  | { readonly kind: 'value'; readonly reference: Node }
  /** `export { uniq } from 'lodash'`. */
  | { readonly kind: 're-export'; readonly specifier: ExportSpecifier }
  /** A variable of a component's script that its template uses. */
  | { readonly kind: 'template'; readonly reference: Node };
