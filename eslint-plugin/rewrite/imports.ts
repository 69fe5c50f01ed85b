import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { freeName } from '../../tooling/free-name.ts';
import { staleComments } from '../../tooling/imports/comments.ts';
import type { ModuleSystem } from '../../tooling/imports/module-system.ts';
import {
  endOfStatement,
  matchAt,
  type Insertion,
  type Range,
} from '../../tooling/imports/outline.ts';
import { placeImport } from '../../tooling/imports/placement.ts';
import { importStatement, joinImport } from '../../tooling/imports/statement.ts';
import { parseLodashModule } from '../../tooling/lodash/modules.ts';
import { OWN_PACKAGE, ownSpecifier } from '../../tooling/own-package.ts';
import { readsOf, variableAt, variableReadBy, type Variable } from '../ast/bindings.ts';
import { contains, perFile, precedes, sourceCodeOf, type Node } from '../ast/tree.ts';
import { resolveBinding } from '../libraries/resolve.ts';
import { rangeOf, type Script, type TopStatement } from './script.ts';

/** Gives the code at one place names for this package's exports, then edits the imports to suit. */
export class Imports {
  /** The exports that the file lacks, with their local names. */
  private readonly missing = new Map<string, string>();
  private readonly own: readonly TopStatement[];

  constructor(
    private readonly script: Script,
    private readonly system: ModuleSystem,
    private readonly user: Node,
  ) {
    this.own = script.ownImports.filter(
      ({ node }) => node.type === 'ImportDeclaration' || precedes(node, user),
    );
  }

  nameOf(exportName: string): string {
    const existing = this.existingName(exportName);
    if (existing !== undefined) return existing;
    const isWhole = this.system === 'import-equals';
    const imported = isWhole ? 'typedUnique' : exportName;
    const local = freeName(imported, (name) => namesIn(this.user).has(name));
    this.missing.set(imported, local);
    return isWhole ? `${local}.${exportName}` : local;
  }

  edits(unused: UnusedImports): TSESLint.RuleFix[] {
    const { text } = this.script.outline;
    const { additions, replaced } = this.additions(unused);
    const removed = unused.statements.flatMap((statement) =>
      statement === replaced
        ? staleComments(text, statement, 'replaced')
        : [
            ...staleComments(text, statement, 'removed'),
            { start: statement.start, end: endOfStatement(text, statement) },
          ],
    );
    return [...additions, ...unused.edits, ...removed.map((range) => removal(text, range))];
  }

  private additions(unused: UnusedImports): {
    additions: TSESLint.RuleFix[];
    replaced?: TopStatement;
  } {
    const { script, system, user } = this;
    const { outline, style } = script;
    const bindings = Array.from(this.missing, ([name, local]) => ({ name, local }));
    if (bindings.length === 0) return { additions: [] };

    const joined = this.own.findLast(({ entries }) => entries.length > 0);
    if (joined && system !== 'import-equals') {
      const form = joined.node.type === 'ImportDeclaration' ? 'esm' : 'commonjs';
      const insertions = joinImport(outline.text, joined.entries.map(rangeOf), bindings, form);
      return { additions: insertions.map(insertion) };
    }

    const beside = unused.lessUsed[0];
    const specifier = ownSpecifier('', parseLodashModule(beside?.specifier ?? '')) ?? OWN_PACKAGE;
    const line = importStatement(bindings, specifier, system, style);
    const placement = placeImport(outline, line, {
      firstUse: user.range[0],
      beside,
      isRemoved: (statement) => unused.statements.includes(statement),
    });
    if ('position' in placement) return { additions: [insertion(placement)] };
    const { inPlaceOf: replaced, text } = placement;
    const range = [replaced.start, endOfStatement(outline.text, replaced)] as const;
    return { additions: [{ range, text }], replaced };
  }

  private existingName(exportName: string): string | undefined {
    for (const variable of this.own.flatMap(({ node }) =>
      sourceCodeOf(node).getDeclaredVariables(node),
    )) {
      const [declared] = variable.identifiers;
      const isVisible = variableAt(this.user, variable.name) === variable;
      const value = declared && isVisible && !isType(declared) && resolveBinding(declared);
      if (!value) continue;
      if (value.name === exportName) return variable.name;
      if (value.name === undefined) return `${variable.name}.${exportName}`;
    }
    return undefined;
  }
}

function isType({ parent }: TSESTree.Identifier): boolean {
  return [parent, parent.parent].some(
    (node) => node && 'importKind' in node && node.importKind === 'type',
  );
}

/** Every name that the file declares or mentions, in any scope. */
const namesIn = perFile(({ sourceCode }) => {
  const { scopes = [], globalScope } = sourceCode.scopeManager ?? {};
  const undeclared = globalScope?.through.map(({ identifier }) => identifier.name) ?? [];
  return new Set([...scopes.flatMap(({ set }) => [...set.keys()]), ...undeclared]);
});

function insertion({ position, text }: Insertion): TSESLint.RuleFix {
  return { range: [position, position], text };
}

/** Takes the line break too, where nothing else follows on the line. */
function removal(text: string, { start, end }: Range): TSESLint.RuleFix {
  const lineBreak = matchAt(/\r?\n[\t ]*/, text, end) ?? '';
  return { range: [start, end + lineBreak.length], text: '' };
}

interface UnusedImports {
  /** Statements that lose a use, be it their last or not. */
  readonly lessUsed: readonly TopStatement[];
  /** Statements of which nothing is left. */
  readonly statements: readonly TopStatement[];
  /** Edits that take single entries out of the others. */
  readonly edits: readonly TSESLint.RuleFix[];
}

/** Library imports whose last use an edit drops, and which `noUnusedLocals` would then refuse. */
export function unusedImports(script: Script, dropped: readonly Node[]): UnusedImports {
  const droppedNodes = new Set(dropped);
  const mentioned = new Set(dropped.map(variableReadBy));
  const isUnused = (variable: Variable) =>
    mentioned.has(variable) && readsOf(variable).every((read) => droppedNodes.has(read));
  const lessUsed = script.libraryImports.filter(({ node }) =>
    sourceCodeOf(node)
      .getDeclaredVariables(node)
      .some((variable) => mentioned.has(variable)),
  );

  const statements: TopStatement[] = [];
  const edits: TSESLint.RuleFix[] = [];
  for (const statement of lessUsed) {
    const sourceCode = sourceCodeOf(statement.node);
    if (sourceCode.getCommentsInside(statement.node).length > 0) continue;
    const variables = sourceCode.getDeclaredVariables(statement.node);
    const unused = variables.filter(isUnused).flatMap(({ identifiers }) => identifiers);
    if (unused.length === variables.length) statements.push(statement);
    else edits.push(...removeEntries(statement, unused));
  }
  return { lessUsed, statements, edits };
}

function removeEntries(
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
    const hasComma = sourceCodeOf(node).getTokenAfter(entry)?.value === ',';
    const next = sourceCodeOf(node).getTokenAfter(entry, { skip: hasComma ? 1 : 0 });
    return [{ range: [entry.range[0], next?.range[0] ?? entry.range[1]], text: '' }];
  });
}
