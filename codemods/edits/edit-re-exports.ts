import type { ExportDeclaration, ExportSpecifier, Node } from 'ts-morph';
import { endOfStatement, matchAt } from '../../tooling/imports/outline.ts';
import { stringLiteral } from '../../tooling/string-literal.ts';
import type { Site } from '../sites/site.ts';
import { isEmptied } from '../syntax/declarations.ts';
import { rangeOf } from '../syntax/expressions.ts';
import { newLineAt } from '../text/text.ts';
import { specifierOf } from './edit-imports.ts';
import { insert, type Edit } from './edit.ts';
import type { Layout } from './layout.ts';
import { removeParts, removeStatement } from './remove-declarations.ts';

/** Moves each re-exported function to a re-export of the drop-in, under the name that it had. */
export function editReExports(sites: readonly Site[], layout: Layout): Edit[] {
  const { script, style } = layout;
  const byStatement = new Map<ExportDeclaration, Map<ExportSpecifier, string>>();
  for (const { name, shape } of sites) {
    if (shape.kind !== 're-export') continue;
    const statement = shape.specifier.getExportDeclaration();
    const names = byStatement.get(statement) ?? new Map<ExportSpecifier, string>();
    byStatement.set(statement, names.set(shape.specifier, name));
  }

  return [...byStatement].flatMap(([statement, names]) => {
    const entries = [...names].map(([specifier, name]) => {
      const exported = (specifier.getAliasNode() ?? specifier.getNameNode()).getText();
      return exported === name ? name : `${name} as ${exported}`;
    });
    const braces = `{${style.bracePadding}${entries.join(', ')}${style.bracePadding}}`;
    const module = stringLiteral(specifierOf('/lodash', sites), style.quote);
    const line = `export ${braces} from ${module}${style.semicolon}`;
    const deleted = new Set<Node>(names.keys());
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
