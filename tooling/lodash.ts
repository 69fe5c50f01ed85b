/** What the ESLint plugin and the codemod both know about lodash. */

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

export interface LodashModule {
  /** The npm package that holds the module, such as `lodash-es` or `lodash.uniqby`. */
  readonly packageName: string;
  /** Whether its functions are curried and take the list last. */
  readonly fp: boolean;
  /** The one function that the module exports; `undefined` where it exports many. */
  readonly method: string | undefined;
}

const MODULE = /^(lodash(?:-es)?)(\/fp)?(?:\/(\w+(?:\.min|\.default)?))?(?:\.js)?$/;
const METHOD_PACKAGE = /^lodash\.([a-z]+)(?:\/index(?:\.js)?)?$/;

/** Files that export the whole library, or its array functions, rather than one function. */
const COLLECTIONS = new Set(['index', 'lodash', 'lodash.min', 'lodash.default', 'array']);

/** Per-method packages are named in lower case, so the real spelling has to be looked up. */
const CAMEL_CASE_METHODS = [...Object.keys(DEDUPE_METHODS), 'isEqual', 'flowRight', 'mapValues'];

/** Describes an import specifier such as `lodash/fp/uniqBy.js`, unless it is not lodash's. */
export function parseLodashModule(specifier: string): LodashModule | undefined {
  const [, packageName, fp, file] = MODULE.exec(specifier) ?? [];
  if (packageName) {
    const method = file && !COLLECTIONS.has(file) ? file : undefined;
    return { packageName, fp: fp !== undefined, method };
  }
  const [, lowerCase] = METHOD_PACKAGE.exec(specifier) ?? [];
  if (!lowerCase) return undefined;
  const method = CAMEL_CASE_METHODS.find((name) => name.toLowerCase() === lowerCase) ?? lowerCase;
  return { packageName: `lodash.${lowerCase}`, fp: false, method };
}
