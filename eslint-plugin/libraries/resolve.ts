import type { TSESTree } from '@typescript-eslint/utils';
import { isGlobal, soleDefinition, stringValue } from '../ast/bindings.ts';
import { nameOf, rootOf, unwrap } from '../ast/expressions.ts';
import type { File } from '../ast/file.ts';
import type { Node } from '../ast/tree.ts';
import { packageOf } from '../types/declarations.ts';
import { typesOf } from '../types/type-reader.ts';
import { parseLibraryModule, type LibraryValue } from './modules.ts';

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
export function resolveBinding(
  file: File,
  expression: Node,
  aliases = 0,
): LibraryValue | undefined {
  const node = unwrap(expression);
  if (node.type === 'MemberExpression') {
    return memberOf(resolveBinding(file, node.object, aliases), node);
  }
  if (node.type === 'Identifier') {
    if (node.name === '_' && isGlobal(file, node, '_')) return GLOBAL_LODASH;
    const declared = soleDefinition(file, node)?.name;
    return declared && aliases < MOST_ALIASES
      ? resolveDeclared(file, declared, aliases + 1)
      : undefined;
  }
  const specifier = loadedModule(file, node);
  return specifier === undefined ? undefined : parseLibraryModule(specifier);
}

/** The specifier in `require('name')` or `await import('name')`. */
export function loadedModule(file: File, node: Node): string | undefined {
  if (node.type === 'AwaitExpression' && node.argument.type === 'ImportExpression') {
    return stringValue(file, node.argument.source);
  }
  // Any `require` counts, as ES modules make their own with `createRequire`.
  const isRequire =
    node.type === 'CallExpression' &&
    node.callee.type === 'Identifier' &&
    node.callee.name === 'require';
  return isRequire && node.arguments[0] ? stringValue(file, node.arguments[0]) : undefined;
}

function resolveDeclared(file: File, declared: Node, aliases: number): LibraryValue | undefined {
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
      return parent.init ? resolveBinding(file, parent.init, aliases) : undefined;
    case 'Property':
      return memberOf(resolveDeclared(file, parent.parent, aliases), parent);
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
export function resolveSymbol(file: File, node: Node): LibraryValue | undefined {
  const types = typesOf(file);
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
export function importedFrom(file: File, node: Node): string | undefined {
  const { node: declaration, parent } = soleDefinition(file, rootOf(node)) ?? {};
  if (parent?.type === 'ImportDeclaration') return parent.source.value;
  const init = declaration?.type === 'VariableDeclarator' ? declaration.init : null;
  return init ? loadedModule(file, rootOf(init)) : undefined;
}
