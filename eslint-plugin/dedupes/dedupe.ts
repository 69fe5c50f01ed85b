import type { TSESTree } from '@typescript-eslint/utils';
import type { Place } from '../collections/places.ts';
import type { LibraryCall } from '../libraries/calls.ts';
import type { FunctionNode } from '../syntax/functions.ts';

/** Code that removes duplicates, in whichever way it is written. */
export type Dedupe =
  | SetDedupe
  | MapDedupe
  | LibraryDedupe
  | SearchDedupe
  | FilledDedupe
  | MembershipDedupe
  | TableDedupe
  | HelperDedupe;

interface AnyDedupe {
  /** The node to report. */
  readonly node: TSESTree.Node;
  /** What does the comparing, for messages: `Set`, `uniqBy`, `indexOf`. */
  readonly name: string;
  /** The lists whose items are compared, as far as they are in sight. */
  readonly lists: readonly TSESTree.Node[];
  readonly comparison: Comparison;
  /** Absent where the form of the code leaves no doubt that it is meant to remove duplicates. */
  readonly doubt?: Doubt | undefined;
  /** The calls that look for an item, such as `seen.has(item)`. */
  readonly lookups?: readonly TSESTree.Node[];
}

/**
 * What else a collection may be there for.
 *
 * - `collects`: it is filled by hand and then listed, as a plain array could be
 * - `remembers`: it is also asked what it holds, as the visited set of a graph walk is
 * - `leaves`: code that we do not see gets it, and may use it as a registry
 */
export type Doubt = 'collects' | 'remembers' | 'leaves';

/** `new Set(list)` */
interface SetDedupe extends AnyDedupe {
  readonly form: 'set';
  readonly node: TSESTree.NewExpression;
}

/** `new Map(rows.map((row) => [key, row]))` */
interface MapDedupe extends AnyDedupe {
  readonly form: 'map';
  /** Whether the key means the same as an argument of another call in this place. */
  readonly isMovable: boolean;
}

/** `uniqBy(rows, 'id')` */
export interface LibraryDedupe extends AnyDedupe {
  readonly form: 'library';
  readonly call: LibraryCall;
  /** The options given to a function of this package. */
  readonly options?: TSESTree.Node | undefined;
}

/** `rows.filter((row, index) => rows.indexOf(row) === index)`, and the same with `reduce` */
export interface SearchDedupe extends AnyDedupe {
  readonly form: 'search';
  readonly node: TSESTree.CallExpression;
  /** Whether one call can do all that it does, and its keys mean the same as arguments of that. */
  readonly isMovable: boolean;
  readonly keepsLast: boolean;
  /** Whether it lists or detects the duplicates, rather than removes them. */
  readonly keepsRepeats: boolean;
  /** Whether it compares with `==`, which calls more things equal. */
  readonly isLoose: boolean;
  /** Whether it appends with `concat(item)`, which spreads an item that is a list. */
  readonly flattens: boolean;
}

/** `seen.add(row)`, `byDay.set(day, row)`, or `kept.push(row)` after a search for the row */
export interface FilledDedupe extends AnyDedupe {
  readonly form: 'filled';
  readonly place: Place;
  /** The values or keys that are put in one by one. */
  readonly added: readonly TSESTree.Node[];
}

/** `more.filter((row) => !rows.includes(row))` */
interface MembershipDedupe extends AnyDedupe {
  readonly form: 'membership';
  readonly sought: TSESTree.Node;
}

/** `seen[key] = true` */
interface TableDedupe extends AnyDedupe {
  readonly form: 'table';
}

/** `distinct(rows)`, where the project defines `distinct` */
interface HelperDedupe extends AnyDedupe {
  readonly form: 'helper';
  /** Whether the function does nothing else. */
  readonly isPlain: boolean;
}

export type Comparison =
  | { readonly by: 'item' }
  | { readonly by: 'keys'; readonly keys: readonly Key[] }
  /** The key, or else the item, as the name of a property. */
  | { readonly by: 'text'; readonly key: Key | undefined }
  | { readonly by: 'deep-equality' }
  /** A function of two items, whose code is out of sight. */
  | { readonly by: 'comparator' }
  /** Code that treats the two items of `pair` alike or, if `unclear`, is not seen to. */
  | {
      readonly by: 'test' | 'unclear';
      readonly fn: FunctionNode;
      readonly pair: readonly [TSESTree.Node, TSESTree.Node];
    }
  /** The key of one item is compared with whole items. */
  | { readonly by: 'key-with-item'; readonly key: TSESTree.Node };

export type Key = GivenKey | ComputedKey;

/** A path or a function that is given to a library. */
export interface GivenKey {
  readonly kind: 'given';
  readonly node: TSESTree.Node;
}

/** An expression, and the parameter or loop variable that it is computed from, if there is one. */
interface ComputedKey {
  readonly kind: 'computed';
  readonly node: TSESTree.Node;
  readonly item: TSESTree.Node | undefined;
}

export interface KeyOfItem extends ComputedKey {
  readonly item: TSESTree.Node;
}

export function keyOfItem(node: TSESTree.Node, item: TSESTree.Node): KeyOfItem {
  return { kind: 'computed', node, item };
}

export function givenKey(node: TSESTree.Node): GivenKey {
  return { kind: 'given', node };
}
