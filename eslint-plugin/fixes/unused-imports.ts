import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import type { Outline } from '../../tooling/imports/outline.ts';
import { OWN_PACKAGE } from '../../tooling/own-package.ts';
import { parseLibraryModule } from '../libraries/modules.ts';
import { readsOf, type Source, type Variable } from '../syntax/bindings.ts';
import { contains } from '../syntax/ranges.ts';
import type { TopStatement } from './outline.ts';

export interface UnusedImports {
  /** Statements that lose a use, be it their last or not. */
  readonly lessUsed: readonly TopStatement[];
  /** Statements of which nothing is left. */
  readonly statements: readonly TopStatement[];
  /** Edits that take single entries out of the others. */
  readonly edits: readonly TSESLint.RuleFix[];
}

/** Library imports whose last use an edit drops, and which `noUnusedLocals` would then refuse. */
export function unusedImports(
  source: Source,
  outline: Outline<TopStatement>,
  isDropped: (node: TSESTree.Node) => boolean,
): UnusedImports {
  const losesUse = (variable: Variable) => readsOf(variable).some(isDropped);
  const isUnused = (variable: Variable) => losesUse(variable) && readsOf(variable).every(isDropped);
  const lessUsed = outline.statements.filter(
    (statement) =>
      isOtherLibrary(statement) && source.getDeclaredVariables(statement.node).some(losesUse),
  );
  const statements: TopStatement[] = [];
  const edits: TSESLint.RuleFix[] = [];
  for (const statement of lessUsed) {
    if (source.getCommentsInside(statement.node).length > 0) continue;
    const variables = source.getDeclaredVariables(statement.node);
    const unused = variables.filter(isUnused).flatMap(({ identifiers }) => identifiers);
    if (unused.length === variables.length) statements.push(statement);
    else edits.push(...removeEntries(source, statement, unused));
  }
  return { lessUsed, statements, edits };
}

function isOtherLibrary({ specifier = '' }: TopStatement): boolean {
  return (parseLibraryModule(specifier)?.library ?? OWN_PACKAGE) !== OWN_PACKAGE;
}

function removeEntries(
  source: Source,
  { node, entries }: TopStatement,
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
