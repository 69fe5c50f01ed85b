import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { OWN_PACKAGE, parseLibraryModule } from '../libraries/modules.ts';
import { readsOf, type Source, type Variable } from '../syntax/bindings.ts';
import { contains } from '../syntax/ranges.ts';
import { importStatements, type ImportStatement } from './import-statements.ts';

export interface UnusedImports {
  /** Statements of which nothing is left. */
  readonly statements: readonly TSESTree.Node[];
  /** Edits that take single entries out of the others. */
  readonly edits: readonly TSESLint.RuleFix[];
}

/** Library imports whose last use an edit drops, and which `noUnusedLocals` would then refuse. */
export function unusedImports(
  source: Source,
  isDropped: (node: TSESTree.Node) => boolean,
): UnusedImports {
  const isUnused = (variable: Variable) => {
    const reads = readsOf(variable);
    return reads.length > 0 && reads.every(isDropped);
  };
  const statements: TSESTree.Node[] = [];
  const edits: TSESLint.RuleFix[] = [];
  for (const statement of importStatements(source).filter((s) => isRemovable(source, s))) {
    const variables = source.getDeclaredVariables(statement.node);
    const unused = variables.filter(isUnused).flatMap(({ identifiers }) => identifiers);
    if (unused.length === 0) continue;
    if (unused.length === variables.length) statements.push(statement.node);
    else edits.push(...removeEntries(source, statement, unused));
  }
  return { statements, edits };
}

function isRemovable(source: Source, { node, specifier }: ImportStatement): boolean {
  const isLibrary = specifier !== OWN_PACKAGE && parseLibraryModule(specifier) !== undefined;
  return isLibrary && source.getCommentsInside(node).length === 0;
}

function removeEntries(
  source: Source,
  { node, entries }: ImportStatement,
  unused: readonly TSESTree.Node[],
): TSESLint.RuleFix[] {
  const all = node.type === 'ImportDeclaration' ? node.specifiers : entries;
  const isKept = (entry: TSESTree.Node) => !unused.some((name) => contains(entry, name));
  const lastKept = entries.findLastIndex(isKept);
  return all.flatMap((entry): TSESLint.RuleFix[] => {
    if (isKept(entry)) return [];
    const index = entries.indexOf(entry);
    const previous = entries[index - 1];
    // An entry goes with the comma after it, but those at the end with the comma before.
    if (previous && lastKept >= 0 && index > lastKept) {
      return [{ range: [previous.range[1], entry.range[1]], text: '' }];
    }
    const hasComma = source.getTokenAfter(entry)?.value === ',';
    const next = source.getTokenAfter(entry, { skip: hasComma ? 1 : 0 });
    return [{ range: [entry.range[0], next?.range[0] ?? entry.range[1]], text: '' }];
  });
}
