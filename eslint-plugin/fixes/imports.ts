import type { TSESLint, TSESTree } from '@typescript-eslint/utils';
import { freeName } from '../../tooling/free-name.ts';
import { stringLiteral } from '../../tooling/string-literal.ts';
import { OWN_PACKAGE } from '../libraries/modules.ts';
import { resolveBinding } from '../libraries/resolve.ts';
import { variableAt, type Source } from '../syntax/bindings.ts';
import { precedes } from '../syntax/ranges.ts';
import { insertImport } from './import-position.ts';
import { importStatements, type ImportStatement } from './import-statements.ts';
import type { ModuleSystem } from './module-system.ts';
import { indentOf, styleOf } from './style.ts';
import type { UnusedImports } from './unused-imports.ts';

/** Gives the code at one place names for this package's exports, then edits the imports to suit. */
export class Imports {
  /** The exports that the file lacks, with their local names. */
  private readonly missing = new Map<string, string>();
  private readonly own: readonly ImportStatement[];

  constructor(
    private readonly source: Source,
    private readonly system: ModuleSystem,
    private readonly user: TSESTree.Node,
  ) {
    this.own = importStatements(source).filter(
      ({ node, specifier }) =>
        specifier === OWN_PACKAGE && (node.type === 'ImportDeclaration' || precedes(node, user)),
    );
  }

  nameOf(exportName: string): string {
    const existing = this.existingName(exportName);
    if (existing !== undefined) return existing;
    const isWhole = this.system === 'import-equals';
    const imported = isWhole ? 'typedUnique' : exportName;
    const local = freeName(imported, (name) => isTaken(this.source, name));
    this.missing.set(imported, local);
    return isWhole ? `${local}.${exportName}` : local;
  }

  edits(unused: UnusedImports): TSESLint.RuleFix[] {
    const { source } = this;
    const removals = (nodes: readonly TSESTree.Node[]) => [
      ...unused.edits,
      ...nodes.map((node) => removeStatement(source, node)),
    ];
    if (this.missing.size === 0) return removals(unused.statements);

    const lastEntry = this.own.flatMap(({ entries }) => entries).at(-1);
    if (lastEntry && this.system !== 'import-equals') {
      return [this.appendTo(lastEntry), ...removals(unused.statements)];
    }
    const replaced = unused.statements.findLast((node) => precedes(node, this.user));
    const addition = replaced
      ? { range: replaced.range, text: this.statement() }
      : insertImport(source, this.statement(), this.user);
    return [addition, ...removals(unused.statements.filter((node) => node !== replaced))];
  }

  private existingName(exportName: string): string | undefined {
    const { source } = this;
    for (const variable of this.own.flatMap(({ node }) => source.getDeclaredVariables(node))) {
      const [declared] = variable.identifiers;
      const isVisible = variableAt(source, this.user, variable.name) === variable;
      const value = declared && isVisible && !isType(declared) && resolveBinding(source, declared);
      if (!value) continue;
      if (value.name === exportName) return variable.name;
      if (value.name === undefined) return `${variable.name}.${exportName}`;
    }
    return undefined;
  }

  private entries(isEsm: boolean): string[] {
    return [...this.missing.keys()].sort().map((name) => {
      const local = this.missing.get(name) ?? name;
      return local === name ? name : `${name}${isEsm ? ' as ' : ': '}${local}`;
    });
  }

  private appendTo(entry: TSESTree.Node): TSESLint.RuleFix {
    const { source } = this;
    const startsLine = source.getTokenBefore(entry)?.loc.end.line !== entry.loc.start.line;
    const gap = startsLine ? styleOf(source).newline + indentOf(source, entry) : ' ';
    const added = this.entries(entry.type === 'ImportSpecifier');
    // On lines of their own, new entries go in front, so a trailing comment stays with its entry.
    const position = entry.range[startsLine ? 0 : 1];
    const text = added.map((name) => (startsLine ? `${name},${gap}` : `,${gap}${name}`)).join('');
    return { range: [position, position], text };
  }

  private statement(): string {
    const { quote, semicolon } = styleOf(this.source);
    const from = stringLiteral(OWN_PACKAGE, quote);
    const entries = this.entries(this.system === 'esm').join(', ');
    switch (this.system) {
      case 'esm':
        return `import { ${entries} } from ${from}${semicolon}`;
      case 'commonjs':
        return `const { ${entries} } = require(${from})${semicolon}`;
      case 'import-equals':
        return `import ${[...this.missing.values()].join('')} = require(${from})${semicolon}`;
    }
  }
}

function isType({ parent }: TSESTree.Identifier): boolean {
  return [parent, parent.parent].some(
    (node) => node && 'importKind' in node && node.importKind === 'type',
  );
}

function isTaken({ scopeManager }: Source, name: string): boolean {
  return (scopeManager?.scopes ?? []).some(
    ({ set, through }) => set.has(name) || through.some((use) => use.identifier.name === name),
  );
}

function removeStatement(source: Source, { range: [start, end] }: TSESTree.Node): TSESLint.RuleFix {
  const lineBreak = /^\r?\n[\t ]*/.exec(source.text.slice(end))?.[0] ?? '';
  return { range: [start, end + lineBreak.length], text: '' };
}
