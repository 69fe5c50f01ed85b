import type { ts } from 'ts-morph';
import type { Operand } from '../sites/site.ts';

export interface List extends Operand {
  /** Whether it may be `false`, `0` or `''`, which lodash reads as empty, and so needs `|| []`. */
  readonly mayBeFalsy?: boolean;
}

/** The ways to write the argument that decides what a duplicate is. */
export type Criterion =
  | 'key' // key
  | 'path' // atPath(key)
  | 'path-or-key' // typeof key === 'string' ? atPath(key) : key
  | 'comparator' // { equals: same }
  | 'deep'; // { equals: deepEqual }

/** One way to write a site. All of a site's forms behave alike, and differ in what compiles. */
export interface Form {
  readonly lists: readonly List[];
  readonly by?: { readonly node: ts.Expression; readonly as: Criterion } | undefined;
  /** The site's own type argument, or the text of one to add. */
  readonly typeArgument?: ts.TypeNode | string | undefined;
  /** The type of a callback's parameter. `{ of }` makes it generic, from the name for an item. */
  readonly parameterType?: string | { readonly of: (item: string) => string } | undefined;
  /** Whether `union(...lists)` can hand `lists` over as it is. */
  readonly spreadsArray?: boolean;
}
