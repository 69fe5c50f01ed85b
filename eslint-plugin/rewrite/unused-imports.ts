import type { TSESLint } from '@typescript-eslint/utils';
import { readsOf, variableReadBy, type Variable } from '../ast/bindings.ts';
import type { File } from '../ast/file.ts';
import { contains, type Node } from '../ast/tree.ts';
import type { Script, TopStatement } from './outline.ts';

export interface UnusedImports {
  /** Statements that lose a use, be it their last or not. */
  readonly lessUsed: readonly TopStatement[];
  /** Statements of which nothing is left. */
  readonly statements: readonly TopStatement[];
  /** Edits that take single entries out of the others. */
  readonly edits: readonly TSESLint.RuleFix[];
}

/** Library imports whose last use an edit drops, and which `noUnusedLocals` would then refuse. */
export function unusedImports(file: File, script: Script, dropped: readonly Node[]): UnusedImports {
  const droppedNodes = new Set(dropped);
  const mentioned = new Set(dropped.map((node) => variableReadBy(file, node)));
  const isUnused = (variable: Variable) =>
    mentioned.has(variable) && readsOf(file, variable).every((read) => droppedNodes.has(read));
  const lessUsed = script.libraryImports.filter(({ node }) =>
    file.sourceCode.getDeclaredVariables(node).some((variable) => mentioned.has(variable)),
  );

  const statements: TopStatement[] = [];
  const edits: TSESLint.RuleFix[] = [];
  for (const statement of lessUsed) {
    if (file.sourceCode.getCommentsInside(statement.node).length > 0) continue;
    const variables = file.sourceCode.getDeclaredVariables(statement.node);
    const unused = variables.filter(isUnused).flatMap(({ identifiers }) => identifiers);
    if (unused.length === variables.length) statements.push(statement);
    else edits.push(...removeEntries(file, statement, unused));
  }
  return { lessUsed, statements, edits };
}

function removeEntries(
  file: File,
  { node, entries }: TopStatement,
  unused: readonly Node[],
): TSESLint.RuleFix[] {
  const all = node.type === 'ImportDeclaration' ? node.specifiers : entries;
  const isKept = (entry: Node) => !unused.some((name) => contains(entry, name));
  const lastKept = entries.findLastIndex(isKept);
  return all.flatMap((entry): TSESLint.RuleFix[] => {
    if (isKept(entry)) return [];
    const index = entries.indexOf(entry);
    const previous = entries[index - 1];
    // An entry goes with the comma after it, but those at the end with the comma before.
    if (previous && lastKept >= 0 && index > lastKept) {
      return [{ range: [previous.range[1], entry.range[1]], text: '' }];
    }
    const hasComma = file.sourceCode.getTokenAfter(entry)?.value === ',';
    const next = file.sourceCode.getTokenAfter(entry, { skip: hasComma ? 1 : 0 });
    return [{ range: [entry.range[0], next?.range[0] ?? entry.range[1]], text: '' }];
  });
}
