import type { Node } from 'ts-morph';
import type { Operand, Site } from '../sites/site.ts';

/** One way to migrate a site. */
export type Rewrite = NativeSet | Replacement | Repointing;

interface Common {
  /** What has to be true, and cannot be shown, for the program to behave as before. */
  readonly assumes?: string | undefined;
  /** The annotation of the parameter, where an arrow function is written. */
  readonly parameter?: ParameterType | undefined;
}

/** `any`, or a list of some item. With no item, the arrow function is generic. */
export type ParameterType = 'any' | { readonly item: string | undefined };

/** `[...new Set(list)]`, which needs no import. */
export interface NativeSet extends Common {
  readonly result: 'set';
  readonly lists: readonly SetInput[];
  /** If not, `Array.from` takes the place of the brackets. */
  readonly canSpread: boolean;
  /** Whether several lists are joined by `concat`, rather than spread into one. */
  readonly concatenates: boolean;
}

interface SetInput extends Operand {
  /** Whether it may be an array-like object that only `Array.from` can read. */
  readonly needsCopy: boolean;
  /** Whether `[]` has to stand in for `null` and `undefined`. */
  readonly needsFallback: boolean;
}

/** A call of `uniqueBy`, `uniqueAdjacent` or `unionOf`. */
export interface Replacement extends Common {
  readonly result: 'rewritten';
  readonly lists: readonly Operand[];
  readonly criterion: Criterion | undefined;
  /** Whether `union(...lists)` can hand `lists` over as it is. */
  readonly spreadsArray: boolean;
}

/** The same function from `typed-unique/lodash`. */
export interface Repointing extends Common {
  readonly result: 'repointed';
  /** In plain lodash's order. */
  readonly operands: readonly Operand[];
  /** Whether `_(xs)` has to stay, because it would unwrap an `xs` that is a chain already. */
  readonly keepsStartOfChain: boolean;
}

/** The argument that decides what a duplicate is, and how to write it. */
export interface Criterion {
  readonly node: Node;
  readonly as:
    | 'key' // key
    | 'path' // atPath(key)
    | 'comparator' // { equals: same }
    | 'deep'; // { equals: deepEqual }
}

/** What is to become of a site. Verification may turn its rewrites down, one after the other. */
export class Decision {
  constructor(
    readonly site: Site,
    /** The best first, and last the one that stays closest to lodash. */
    readonly rewrites: Rewrite[],
    /** Why the site is only repointed or, once it has no rewrite, why it is left. */
    public reason = '',
    /** Whether `--prefer native` would try a Set where this does not. */
    readonly couldBeSet = false,
  ) {}

  get rewrite(): Rewrite | undefined {
    return this.rewrites[0];
  }

  /** Falls back to the next rewrite, for a new type error or else for a change of an export's type. */
  reject(typeError: string | undefined): void {
    this.rewrites.shift();
    const cause = this.rewrite
      ? 'a rewrite would add a type error'
      : 'it would add a type error, so annotate its list or its result and run again';
    this.reason =
      typeError === undefined
        ? 'a rewrite would change an exported type'
        : `${cause}: ${typeError}`;
  }
}
