import type { TSESTree } from '@typescript-eslint/utils';
import type { File } from '../syntax/file.ts';
import type { Built } from './built.ts';

/** Where some of a list's items, or a key's values, come from, as far as syntax shows. */
export type Origin =
  | Fresh
  /** Taken from a table that holds one object for each key, or a shared constant, so identity works. */
  | { readonly kind: 'looked-up' }
  /** Taken twice from one list, so the very same object can occur twice. */
  | { readonly kind: 'overlapping' }
  /** The result of another dedupe, which is judged in its own right. */
  | { readonly kind: 'settled' }
  /** Parsed, cloned or fetched: fresh if it is an object at all. */
  | { readonly kind: 'loaded' }
  /** The `_id` of a MongoDB document. */
  | { readonly kind: 'object-id' }
  | { readonly kind: 'unknown' };

/** Built on the spot, so identical to nothing else. */
export interface Fresh {
  readonly kind: 'fresh';
  readonly built: Built;
  readonly file: File;
  /** The other code that is given the object, and so may hand it back. */
  readonly holders: readonly TSESTree.Node[];
}

export const UNKNOWN: Origin[] = [{ kind: 'unknown' }];

export const LOOKED_UP: Origin[] = [{ kind: 'looked-up' }];
export const LOADED: Origin[] = [{ kind: 'loaded' }];
export const OBJECT_ID: Origin[] = [{ kind: 'object-id' }];

export function isFresh(origin: Origin): origin is Fresh {
  return origin.kind === 'fresh';
}

/** Alternatives prove something only if they all agree. */
export function ifAlike(origins: Origin[]): Origin[] {
  // What is built only when a lookup fails goes into the table, as in any cache.
  if (
    origins.some(({ kind }) => kind === 'looked-up') &&
    origins.every(({ kind }) => kind === 'looked-up' || kind === 'fresh')
  )
    return LOOKED_UP;
  if (origins.some(({ kind }) => kind !== origins[0]?.kind)) return UNKNOWN;
  // eslint-disable-next-line typed-unique/no-object-set-dedupe -- Calls of one function share these.
  return [...new Set(origins)];
}

export function heldBy(origins: Origin[], holders: readonly TSESTree.Node[]): Origin[] {
  if (holders.length === 0) return origins;
  return origins.map((origin) =>
    isFresh(origin) ? { ...origin, holders: [...origin.holders, ...holders] } : origin,
  );
}

/** The origins of a choice between lists, of which an empty one says nothing. */
export function ifEachAlike(alternatives: readonly Origin[][]): Origin[] {
  const [only, other] = alternatives.filter((origins) => origins.length > 0);
  return other ? ifAlike(alternatives.flat()) : (only ?? []);
}
