export interface DedupeMethod {
  /** What is deduplicated: one list, runs of neighbours in one list, or several lists together. */
  readonly over: 'list' | 'neighbours' | 'lists';
  /** What decides a duplicate: the items themselves, an iteratee's keys, or a comparator. */
  readonly by: 'item' | 'iteratee' | 'comparator';
}

export const DEDUPE_METHODS = {
  uniq: { over: 'list', by: 'item' },
  uniqBy: { over: 'list', by: 'iteratee' },
  uniqWith: { over: 'list', by: 'comparator' },
  sortedUniq: { over: 'neighbours', by: 'item' },
  sortedUniqBy: { over: 'neighbours', by: 'iteratee' },
  union: { over: 'lists', by: 'item' },
  unionBy: { over: 'lists', by: 'iteratee' },
  unionWith: { over: 'lists', by: 'comparator' },
} as const satisfies Record<string, DedupeMethod>;

export type DedupeMethodName = keyof typeof DEDUPE_METHODS;

export function isDedupeMethodName(name: string): name is DedupeMethodName {
  return Object.hasOwn(DEDUPE_METHODS, name);
}

/** Whether lodash's export of this name is its deep comparison, `isEqual`. */
export function isDeepEqualityName(name: string | undefined, fp: boolean): boolean {
  return name === 'isEqual' || (fp && name === 'equals');
}
