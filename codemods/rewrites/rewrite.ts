import type { Node } from 'ts-morph';
import type { Operand, Site } from '../sites/site.ts';

/** One way to migrate a site. */
export type Rewrite = Replacement | Repointing;

interface Common {
  /** What has to be true, and cannot be shown, for the program to behave as before. */
  readonly assumes?: string | undefined;
  /** The annotation of the parameter, where an arrow function is written. */
  readonly parameter?: ParameterType | undefined;
}

/** `any`, or a list of some item. With no item, the arrow function is generic. */
export type ParameterType = 'any' | { readonly item: string | undefined };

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
  readonly site: Site;
  #rewrites: readonly Rewrite[];
  #reason: string;

  /** @param rewrites The best first. With none, `reason` says why the site is left. */
  constructor(site: Site, rewrites: readonly Rewrite[], reason = '') {
    this.site = site;
    this.#rewrites = rewrites;
    this.#reason = reason;
  }

  get rewrite(): Rewrite | undefined {
    return this.#rewrites[0];
  }

  /** The rewrite that stays closest to lodash. */
  get lastResort(): Rewrite | undefined {
    return this.#rewrites.at(-1);
  }

  /** Why the site is left, once it has no rewrite. */
  get reason(): string {
    return this.#reason;
  }

  /** Falls back to the next rewrite. */
  reject(reason: string): void {
    this.#rewrites = this.#rewrites.slice(1);
    this.#reason = reason;
  }
}
