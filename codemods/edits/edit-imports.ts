import type { Node } from 'ts-morph';
import { groupBy } from '../../tooling/group-by.ts';
import { endOfStatement, matchAt } from '../../tooling/imports/outline.ts';
import { placeImport } from '../../tooling/imports/placement.ts';
import { importStatement, joinImport } from '../../tooling/imports/statement.ts';
import { OWN_PACKAGE, ownSpecifier } from '../../tooling/own-package.ts';
import { stringLiteral } from '../../tooling/string-literal.ts';
import type { Site } from '../sites/site.ts';
import { isEmptied, partThatDeclares, statementOf } from '../syntax/declarations.ts';
import { rangeOf } from '../syntax/expressions.ts';
import { newLineAt } from '../text/text.ts';
import { insert, type Edit } from './edit.ts';
import type { Layout, StatementNode } from './layout.ts';
import type { Entry, Names } from './names.ts';
import { removeParts, removeStatement } from './remove-declarations.ts';

/** Imports what the migrated sites need, and deletes the lodash variables that they leave unused. */
export function editImports(
  sites: readonly Site[],
  unused: ReadonlySet<Node>,
  names: Names,
  layout: Layout,
): Edit[] {
  const { script } = layout;
  const deleted = new Set([...unused].map(partThatDeclares));
  const isRemoved = (statement: Node): boolean => isEmptied(statement, deleted);
  const successors = new Map<Node, string>();
  const edits: Edit[] = [];

  const lines: string[] = [];
  for (const entry of ['', '/lodash'] as const) {
    const bindings = names.neededFrom(entry);
    const braces = names.existing[entry].braces.map(rangeOf);
    if (bindings.length === 0) continue;
    if (braces.length > 0 && layout.system !== 'import-equals') {
      const insertions = joinImport(script.text, braces, bindings, layout.system);
      edits.push(...insertions.map(({ position, text }) => insert(position, text)));
    } else {
      lines.push(importStatement(bindings, specifierOf(entry, sites), layout.system, layout.style));
    }
  }
  if (lines.length > 0) {
    const place = placeLines(lines, sites, isRemoved, layout);
    if ('inPlaceOf' in place) successors.set(place.inPlaceOf.node, place.text);
    else edits.push(insert(place.position, place.text));
  }

  for (const statement of new Set([...deleted].map(statementOf))) {
    if (!isRemoved(statement)) edits.push(...removeParts(statement, deleted, script));
    else edits.push(...removeStatement(statement, script, successors.get(statement)));
  }
  return edits;
}

function specifierOf(entry: Entry, [first]: readonly Site[]): string {
  return ownSpecifier(entry, first?.lodash.module) ?? OWN_PACKAGE + entry;
}

function placeLines(
  lines: readonly string[],
  sites: readonly Site[],
  isRemoved: (statement: Node) => boolean,
  { outline, script }: Layout,
) {
  const loaders = new Set(sites.map(({ lodash }) => statementOf(lodash.loader)));
  const imports = outline.statements.filter(
    ({ node, kind }) => kind === 'import' && loaders.has(node),
  );
  const beside = imports.length === loaders.size ? imports[0] : undefined;
  const firstUse = firstUseOf(sites);
  const lineBreak = newLineAt(script.text, (beside ?? outline.statements[0])?.start ?? firstUse);
  return placeImport<StatementNode>(outline, lines.join(lineBreak), {
    firstUse,
    beside,
    isRemoved: ({ node }) => isRemoved(node),
  });
}

/** Where the first code that needs an import starts. A template runs after all of its script. */
export function firstUseOf(sites: readonly Site[]): number {
  return sites
    .filter(({ shape }) => shape.kind !== 'template')
    .reduce((first, { node }) => Math.min(first, node.getStart()), Infinity);
}

/** Moves each re-exported function to a re-export of the drop-in, under the name that it had. */
export function editReExports(sites: readonly Site[], layout: Layout): Edit[] {
  const { script, style } = layout;
  const exports = sites.flatMap(({ name, shape }) =>
    shape.kind === 're-export' ? { name, specifier: shape.specifier } : [],
  );
  const byStatement = groupBy(exports, ({ specifier }) => specifier.getExportDeclaration());
  return [...byStatement].flatMap(([statement, moved]) => {
    const entries = moved.map(({ specifier, name }) => {
      const exported = (specifier.getAliasNode() ?? specifier.getNameNode()).getText();
      return exported === name ? name : `${name} as ${exported}`;
    });
    const braces = `{${style.bracePadding}${entries.join(', ')}${style.bracePadding}}`;
    const module = stringLiteral(specifierOf('/lodash', sites), style.quote);
    const line = `export ${braces} from ${module}${style.semicolon}`;
    const deleted = new Set<Node>(moved.map(({ specifier }) => specifier));
    return isEmptied(statement, deleted)
      ? removeStatement(statement, script, line)
      : [...removeParts(statement, deleted, script), insertBelow(statement, line, script.text)];
  });
}

function insertBelow(statement: Node, line: string, text: string): Edit {
  const end = endOfStatement(text, rangeOf(statement));
  const comment = matchAt(/[ \t]*\/\/.*/, text, end) ?? '';
  return insert(end + comment.length, newLineAt(text, statement.getStart()) + line);
}
