import { DEDUPE_METHODS, type DedupeMethod } from '../../tooling/lodash/methods.ts';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import { nameOf } from '../ast/expressions.ts';
import type { File } from '../ast/file.ts';
import type { Node } from '../ast/tree.ts';
import type { Library } from './modules.ts';
import { resolveBinding, resolveSymbol } from './resolve.ts';

const { uniq, uniqBy, uniqWith, sortedUniqBy, union, unionBy } = DEDUPE_METHODS;

const DEDUPE_FUNCTIONS: Record<Library, Record<string, DedupeMethod>> = {
  lodash: DEDUPE_METHODS,
  'es-toolkit': DEDUPE_METHODS,
  remeda: { unique: uniq, uniqueBy: uniqBy, uniqueWith: uniqWith, uniq, uniqBy, uniqWith },
  underscore: { uniq: uniqBy, unique: uniqBy, union },
  radash: { unique: uniqBy },
  radashi: { unique: uniqBy },
  'array-uniq': { uniq },
  '@antfu/utils': { uniq, uniqueBy: uniqWith },
  'typed-unique': {
    uniqueBy: uniqBy,
    uniqueInPlace: uniqBy,
    uniqueAdjacent: sortedUniqBy,
    duplicatesBy: uniqBy,
    groupsBy: uniqBy,
    isUniqueBy: uniqBy,
    lazyUniqueBy: uniqBy,
    UniqueSet: uniqBy,
    unionOf: unionBy,
    intersectionOf: unionBy,
    differenceOf: unionBy,
    symmetricDifferenceOf: unionBy,
  },
};

/** Every name under which some library exports a dedupe. */
export const DEDUPE_NAMES: ReadonlySet<string> = new Set(
  Object.values(DEDUPE_FUNCTIONS).flatMap((functions) => Object.keys(functions)),
);

export function dedupeMethod(library: Library, name: string): DedupeMethod | undefined {
  return DEDUPE_NAMES.has(name) ? DEDUPE_FUNCTIONS[library][name] : undefined;
}

const DEEP_EQUALITIES = ['isEqual', 'equals', 'isDeepEqual', 'deepEqual'];

/** Whether `node` is some library's deep comparison, such as lodash's `isEqual`. */
export function isDeepEquality(file: File, node: Node): boolean {
  const isNamedSo = DEEP_EQUALITIES.includes(nameOf(node) ?? '');
  const value = resolveBinding(file, node) ?? (isNamedSo ? resolveSymbol(file, node) : undefined);
  return DEEP_EQUALITIES.includes(value?.name ?? '');
}

/** Whether `node` is this package's export of that name. */
export function isOwnExport(file: File, node: Node, name: string): boolean {
  const value = resolveBinding(file, node);
  return value?.library === OWN_PACKAGE && value.name === name;
}
