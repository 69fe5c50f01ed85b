import type { TSESTree } from '@typescript-eslint/utils';
import type { Comparison } from '../analysis/comparisons.ts';
import type { Search } from '../analysis/searches.ts';
import type { Node } from '../ast/tree.ts';
import type { LibraryCall } from '../libraries/calls.ts';

/** Code that removes duplicates, in whichever way it is written. Each form has a file in this folder. */
export type Dedupe =
  | SetDedupe
  | MapDedupe
  | LibraryDedupe
  | SearchDedupe
  | FilledDedupe
  | DifferenceDedupe
  | TableDedupe
  | HelperDedupe;

interface AnyDedupe {
  /** The node to report. */
  readonly node: Node;
  /** What does the comparing, for messages: `Set`, `uniqBy`, `indexOf`. */
  readonly name: string;
  /** The lists whose items are compared, as far as they are in sight. */
  readonly lists: readonly Node[];
  /** The items or keys that come one by one instead. */
  readonly added?: readonly Node[];
  readonly comparison: Comparison;
  /** Absent where the form of the code shows that it is meant to remove duplicates. */
  readonly otherPurpose?: OtherPurpose | undefined;
  /** The code that looks for an item, such as `seen.has(item)`. */
  readonly searches?: readonly Search[];
}

/**
 * What else a collection may be there for.
 *
 * - `plain-list`: it is filled by hand and then listed, as an array could be
 * - `visited-set`: it is also asked what it holds, as in a graph walk or a selection
 * - `escapes`: code that we do not see gets it, and may use it as a registry
 */
type OtherPurpose = 'plain-list' | 'visited-set' | 'escapes';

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
interface LibraryDedupe extends AnyDedupe {
  readonly form: 'library';
  readonly call: LibraryCall;
}

/** `rows.filter((row, index) => rows.indexOf(row) === index)`, and the same with `reduce` */
export interface SearchDedupe extends AnyDedupe {
  readonly form: 'search';
  readonly node: TSESTree.CallExpression;
  /** Whether one call can do all that it does, and its keys mean the same as arguments of that. */
  readonly isMovable: boolean;
  readonly keepsLast?: boolean;
  /** Whether it lists or detects the duplicates, rather than removes them. */
  readonly keepsRepeats?: boolean;
  /** Whether it appends with `concat(item)`, which spreads an item that is a list. */
  readonly flattens?: boolean;
}

/** `seen.add(row)`, `byDay.set(day, row)`, or `kept.push(row)` after a search for the row */
export interface FilledDedupe extends AnyDedupe {
  readonly form: 'filled';
  readonly collection: Node;
  readonly added: readonly Node[];
}

/** `more.filter((row) => !rows.includes(row))`, and lodash's `difference(more, rows)` */
interface DifferenceDedupe extends AnyDedupe {
  readonly form: 'difference';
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
