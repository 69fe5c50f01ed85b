import { ts } from 'ts-morph';
import { freeName } from '../../tooling/free-name.ts';
import type { Script } from '../source/parse-script.ts';
import { asMember, isReference } from '../source/syntax.ts';
import type { Loading } from './loading.ts';

export type ExportName = 'atPath' | 'deepEqual' | 'unionOf' | 'uniqueAdjacent' | 'uniqueBy';

/** Names for new code, each of which means the same in every scope of the file. */
export interface Names {
  /** Such as `uniqueBy`, `typedUniqueBy` or `typedUnique.uniqueBy`. */
  readonly referenceTo: (name: ExportName) => string;
  /** Whether the file can already use an export, with no change to its imports. */
  readonly isImported: (name: ExportName) => boolean;
  readonly namespace: string;
  readonly parameter: string;
  readonly itemType: string;
}

export function chooseNames(script: Script, { syntax, existing }: Loading): Names {
  const identifiers = script.nodes.filter(ts.isIdentifier);
  const declared = identifiers.filter(declaresBinding).map(({ text }) => text);
  const taken = new Set([
    ...declared,
    ...identifiers.filter(isReference).map(({ text }) => text),
    ...(script.outside.match(/[\w$]+/g) ?? []),
  ]);
  const firstFree = (name: string, ...others: string[]): string =>
    others.reduce((best, other) => (taken.has(best) ? other : best), name);
  const free = (name: string): string => freeName(name, (candidate) => taken.has(candidate));
  const usable = (imported: string): string | undefined => {
    const local = existing.bindings.get(imported);
    return declared.filter((name) => name === local).length === 1 ? local : undefined;
  };

  const ownNamespace = usable('*');
  const namespace = ownNamespace ?? free(firstFree('typedUnique', 'unique'));
  const usesNamespace = ownNamespace !== undefined || syntax === 'import-equals';
  return {
    referenceTo: (name) => usable(name) ?? (usesNamespace ? `${namespace}.${name}` : free(name)),
    isImported: (name) => (usable(name) ?? ownNamespace) !== undefined,
    namespace,
    parameter: free(firstFree('items', 'list', 'values', 'elements')),
    itemType: free(firstFree('T', 'Item')),
  };
}

function declaresBinding(name: ts.Identifier): boolean {
  const { parent } = name;
  const isProperty =
    asMember(parent) !== undefined ||
    ts.isObjectLiteralElement(parent) ||
    ts.isClassElement(parent) ||
    ts.isTypeElement(parent) ||
    ts.isJsxAttribute(parent) ||
    ts.isExportSpecifier(parent);
  return !isProperty && Reflect.get(parent, 'name') === name;
}
