/** Which export of which library a name stands for. */
import type { TSESTree } from '@typescript-eslint/utils';
import { DEDUPE_METHODS, type DedupeMethod } from '../../tooling/lodash/methods.ts';
import { parseLodashModule, type LodashModule } from '../../tooling/lodash/modules.ts';
import { OWN_PACKAGE, ownEntryOf } from '../../tooling/own-package.ts';
import { isGlobal, soleDefinition, stringValue } from '../ast/bindings.ts';
import { nameOf, rootOf, unwrap } from '../ast/expressions.ts';
import type { Node } from '../ast/tree.ts';
import { packageOf } from '../types/declarations.ts';
import { typesOf } from '../types/type-reader.ts';

/** Which library's conventions a function follows. Drop-ins such as `es-toolkit/compat` follow lodash's. */
type Library =
  | 'lodash'
  | 'es-toolkit'
  | 'remeda'
  | 'underscore'
  | 'radash'
  | 'radashi'
  | 'array-uniq'
  | '@antfu/utils'
  | typeof OWN_PACKAGE;

/** A library as a whole or, with a `name`, one of its exports. */
export interface LibraryValue {
  readonly library: Library;
  /** The module, where it is lodash's own, and so may be of another version or a fork. */
  readonly lodash?: LodashModule | 'global';
  /** Whether its functions are curried and take the list last. */
  readonly fp: boolean;
  /** Whether its functions take and give iterators. */
  readonly isLazy?: boolean;
  readonly name: string | undefined;
}

/** Its entries `set` and `map` are left out: they have functions of the same names, for other collections. */
const ES_TOOLKIT =
  /^es-toolkit(?:\/(compat|fp))?(?:\/(array|predicate|function|object|iterator))?(?:(?<=compat.*)\/(\w+))?$/;

const PLAIN_LIBRARIES = ['remeda', 'underscore', 'radash', 'radashi', '@antfu/utils'] as const;

export function parseLibraryModule(specifier: string): LibraryValue | undefined {
  if (specifier === 'array-uniq') return { library: specifier, fp: false, name: 'uniq' };
  const lodash = parseLodashModule(specifier);
  if (lodash) return { library: 'lodash', lodash, fp: lodash.fp, name: lodash.method };
  const [isEsToolkit, variant, category, name] = ES_TOOLKIT.exec(specifier) ?? [];
  if (isEsToolkit) {
    const library = variant === 'compat' ? 'lodash' : 'es-toolkit';
    return { library, fp: variant === 'fp', isLazy: category === 'iterator', name };
  }
  const library = wholeLibrary(specifier);
  return library && { library, fp: false, name: undefined };
}

function wholeLibrary(specifier: string): Library | undefined {
  const entry = ownEntryOf(specifier);
  if (entry === '') return OWN_PACKAGE;
  if (entry === '/lodash') return 'lodash';
  if (specifier === 'meteor/underscore') return 'underscore';

  return PLAIN_LIBRARIES.find((library) => library === specifier);
}

/** Real code needs two or three; the limit ends `var a = b, b = a`. */
const MOST_ALIASES = 8;

/** A global `_` is lodash or underscore, which differ only in what `uniq` does with a key. */
const GLOBAL_LODASH: LibraryValue = {
  library: 'lodash',
  lodash: 'global',
  fp: false,
  name: undefined,
};

/**
 * Follows imports, `require`, constants and members back to the library they come from.
 * `ReferenceTracker` goes the other way, and knows neither `import x = require()` nor `import()`.
 */
export function resolveBinding(expression: Node, aliases = 0): LibraryValue | undefined {
  const node = unwrap(expression);
  if (node.type === 'MemberExpression') {
    return memberOf(resolveBinding(node.object, aliases), node);
  }
  if (node.type === 'Identifier') {
    if (node.name === '_' && isGlobal(node, '_')) return GLOBAL_LODASH;
    const declared = soleDefinition(node)?.name;
    return declared && aliases < MOST_ALIASES ? resolveDeclared(declared, aliases + 1) : undefined;
  }
  const specifier = loadedModule(node);
  return specifier === undefined ? undefined : parseLibraryModule(specifier);
}

/** The specifier in `require('name')` or `await import('name')`. */
export function loadedModule(node: Node): string | undefined {
  if (node.type === 'AwaitExpression' && node.argument.type === 'ImportExpression') {
    return stringValue(node.argument.source);
  }
  // Any `require` counts, as ES modules make their own with `createRequire`.
  const isRequire =
    node.type === 'CallExpression' &&
    node.callee.type === 'Identifier' &&
    node.callee.name === 'require';
  return isRequire && node.arguments[0] ? stringValue(node.arguments[0]) : undefined;
}

function resolveDeclared(declared: Node, aliases: number): LibraryValue | undefined {
  const { parent } = declared;
  switch (parent?.type) {
    case 'ImportDefaultSpecifier':
    case 'ImportNamespaceSpecifier':
      return parseLibraryModule(parent.parent.source.value);
    case 'ImportSpecifier': {
      const { imported, parent: declaration } = parent;
      if (declaration.type !== 'ImportDeclaration') return undefined;
      const name = imported.type === 'Identifier' ? imported.name : imported.value;
      return exportOf(parseLibraryModule(declaration.source.value), name);
    }
    case 'TSImportEqualsDeclaration':
      return parent.moduleReference.type === 'TSExternalModuleReference'
        ? parseLibraryModule(parent.moduleReference.expression.value)
        : undefined;
    case 'VariableDeclarator':
      return parent.init ? resolveBinding(parent.init, aliases) : undefined;
    case 'Property':
      return memberOf(resolveDeclared(parent.parent, aliases), parent);
    default:
      return undefined;
  }
}

function memberOf(
  owner: LibraryValue | undefined,
  member: TSESTree.MemberExpression | TSESTree.Property,
): LibraryValue | undefined {
  return owner && exportOf(owner, nameOf(member));
}

function exportOf(
  owner: LibraryValue | undefined,
  name: string | undefined,
): LibraryValue | undefined {
  if (!owner || name === undefined) return undefined;
  if (name === 'default' || name === owner.name) return owner;
  return owner.name === undefined ? { ...owner, name } : undefined;
}

/** Asks the checker where a function is declared, which sees through re-exports. */
export function resolveSymbol(node: Node): LibraryValue | undefined {
  const types = typesOf(node);
  const symbol = types?.at(node).getSymbol();
  const [declaration] = symbol?.declarations ?? [];
  const installed = declaration && packageOf(declaration.getSourceFile());
  if (!types || !symbol || !installed) return undefined;
  if (installed.name === 'lodash' || installed.name === 'underscore') {
    // The methods of their chains have the same names as the functions, and other arguments.
    const owner = types.checker.getTypeAtLocation(declaration.parent).getSymbol();
    if (!owner?.name.endsWith('Static')) return undefined;
  }
  const entries = installed.path.match(/(?<=^|\/)(?:compat|fp|iterator|set|map)(?=\/)/g) ?? [];
  const specifier = [installed.name, ...entries].join('/');
  return exportOf(parseLibraryModule(specifier), symbol.name);
}

/** The module from which the first name in `a.b.c` is imported or required. */
export function importedFrom(node: Node): string | undefined {
  const { node: declaration, parent } = soleDefinition(rootOf(node)) ?? {};
  if (parent?.type === 'ImportDeclaration') return parent.source.value;
  const init = declaration?.type === 'VariableDeclarator' ? declaration.init : null;
  return init ? loadedModule(rootOf(init)) : undefined;
}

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
export function isDeepEquality(node: Node): boolean {
  const isNamedSo = DEEP_EQUALITIES.includes(nameOf(node) ?? '');
  const value = resolveBinding(node) ?? (isNamedSo ? resolveSymbol(node) : undefined);
  return DEEP_EQUALITIES.includes(value?.name ?? '');
}

/** Whether `node` is this package's export of that name. */
export function isOwnExport(node: Node, name: string): boolean {
  const value = resolveBinding(node);
  return value?.library === OWN_PACKAGE && value.name === name;
}
